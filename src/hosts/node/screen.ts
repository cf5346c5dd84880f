import type { Rect } from "../../engine/geometry/rect.js";
import { usualHeight, type Platform } from "../../engine/runtime/platform.js";
import { cssFont, type Font } from "../../engine/text/font.js";
import { createCanvasSurface, type CanvasPackage } from "./canvas.js";
import type { FontOptions } from "./fonts.js";
import { createFrames, type FrameHandler } from "./frames.js";
import { openDisplay, type DisplayOptions } from "./linux/display.js";
import type { FramebufferOptions } from "./linux/framebuffer-layout.js";
import { bitsPerPixel, checkedFormat, reduceColors, type PixelFormat } from "./linux/pixel-formats.js";
import { createPanel, rotatedSize, type Panel, type Point, type Rotation } from "./panel.js";

export interface ScreenOptions {
  /** In pixels, as the applet sees it after any rotation. Default: the framebuffer's, else 240. */
  width?: number;
  /** In pixels, as the applet sees it after any rotation. Default: the framebuffer's, else 320, or 294 for KaiOS. */
  height?: number;
  /** Pixels of the PNG or the display to each of the screen's: a whole number. Default: 1. */
  pixelRatio?: number;
  /** Places the `options` and `back` softkeys as that platform does. Default: "browser". */
  platform?: Platform;
  /** A Linux display to show the applet on. With `{}`, it is found. Default: none. */
  framebuffer?: FramebufferOptions;
  /** Degrees by which the picture is turned clockwise on the display. Touches turn with it, and `png()` stays upright. Default: 0. */
  rotation?: Rotation;
  /** Gets the packed pixels of each rectangle that changes, for a panel that you drive yourself. If it returns a promise, the next call waits for that. Default: none. */
  onFrame?: FrameHandler;
  /** How `onFrame` gets its pixels. `png()` then shows what a display of that format would. Default: "xbgr8888", whose bytes are R, G, B, 255. */
  pixelFormat?: PixelFormat;
}

interface Environment extends FontOptions, Pick<DisplayOptions, "textConsole" | "warn"> {
  /** A display, or `onFrame`, has failed for good. */
  readonly onFailure: (error: unknown) => void;
}

export type Screen = ReturnType<typeof openScreen>;

const LONGEST_SIDE = 8192;

function checkedWhole(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new Error(`The screen's ${name} cannot be ${value}. Give a whole number from 1 to ${most}.`);
}

/** The canvas that an applet is painted on, and the displays that show it. */
export function openScreen(canvasPackage: CanvasPackage, options: ScreenOptions, environment: Environment) {
  const { framebuffer, rotation = 0, onFrame } = options;
  const { textConsole, warn, onFailure } = environment;
  const pixelFormat = options.pixelFormat === undefined ? undefined : checkedFormat(options.pixelFormat);
  const ratio = checkedWhole("pixel ratio", options.pixelRatio ?? 1, 16);
  const scaled = (side: "width" | "height") => {
    const given = options[side];
    return given === undefined ? given : checkedWhole(side, given, Math.floor(LONGEST_SIDE / ratio)) * ratio;
  };
  const wanted = { width: scaled("width"), height: scaled("height") };
  const display =
    framebuffer &&
    openDisplay({
      framebuffer: { ...framebuffer, format: framebuffer.format ?? (onFrame ? undefined : pixelFormat) },
      wanted: rotatedSize(wanted, rotation),
      read: (rect) => panel.read(rect),
      textConsole,
      warn,
    });
  const { width = 240 * ratio, height = usualHeight(options.platform) * ratio } = display
    ? rotatedSize(display, rotation)
    : wanted;
  const { canvas, surface } = createCanvasSurface(
    canvasPackage,
    { width, height, pixelRatio: ratio },
    environment,
  );
  const { context } = surface;
  const panel: Panel = createPanel(context, { width, height }, ratio, rotation);
  const frames = onFrame && createFrames(panel, pixelFormat ?? "xbgr8888", onFrame, onFailure);
  const pngFormat =
    pixelFormat ?? (display && bitsPerPixel(display.format) <= 8 ? display.format : undefined);

  return {
    width: Math.floor(width / ratio),
    height: Math.floor(height / ratio),
    surface,
    isRealDisplay: display?.isReal === true,
    /** What a touch panel lies over: its size in the display's own pixels, and the screen's pixel at each of those. */
    touchArea: { size: display?.whole ?? panel, toScreen: (point: Point) => panel.toScreen(point) },
    measureText: (text: string, font: Font): number => {
      context.font = cssFont(font);
      return context.measureText(text).width;
    },
    present: (painted: readonly Rect[]): void => {
      const changed = panel.fromScreen(painted);
      frames?.show(changed);
      try {
        display?.show(changed);
      } catch (error) {
        onFailure(error);
      }
    },
    /** Resolves once `onFrame` has taken all that is painted. */
    sent: () => frames?.sent(),
    png(): Uint8Array {
      if (!pngFormat) return canvas.toBuffer("image/png");
      const picture = canvas.getContext("2d").getImageData(0, 0, width, height);
      reduceColors(picture.data, pngFormat);
      const reduced = canvasPackage.createCanvas(width, height);
      reduced.getContext("2d").putImageData(picture, 0, 0);
      return reduced.toBuffer("image/png");
    },
    close: () => display?.close(),
  };
}
