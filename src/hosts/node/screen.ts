import type { Rect } from "../../engine/geometry/rect.js";
import { usualHeight, type Platform } from "../../engine/runtime/platform.js";
import { cssFont, type Font } from "../../engine/text/font.js";
import { createCanvasSurface, type CanvasPackage } from "./canvas.js";
import type { FontOptions } from "./fonts.js";
import type { FramebufferOptions } from "./linux/framebuffer-layout.js";
import { openFramebuffer } from "./linux/framebuffer.js";

export interface ScreenOptions {
  /** In pixels. Default: the framebuffer's, else 240. */
  width?: number;
  /** In pixels. Default: the framebuffer's, else 320, or 294 for KaiOS. */
  height?: number;
  /** Pixels of the PNG or the framebuffer to each of the screen's: a whole number. Default: 1. */
  pixelRatio?: number;
  /** Places the `options` and `back` softkeys as that platform does. Default: "browser". */
  platform?: Platform;
  /** A Linux display to show the applet on. Default: none. */
  framebuffer?: FramebufferOptions;
}

const LONGEST_SIDE = 8192;

function checkedWhole(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new Error(`The screen's ${name} cannot be ${value}. Give a whole number from 1 to ${most}.`);
}

/** The rows that rectangles touch, as runs that do not overlap. */
function rowRuns(rects: readonly Rect[]): { top: number; bottom: number }[] {
  const runs: { top: number; bottom: number }[] = [];
  for (const { y, height } of [...rects].sort((a, b) => a.y - b.y)) {
    const last = runs.at(-1);
    if (last && y <= last.bottom) last.bottom = Math.max(last.bottom, y + height);
    else runs.push({ top: y, bottom: y + height });
  }
  return runs;
}

/** The canvas that an applet is painted on, and the display that shows it, if there is one. */
export function openScreen(canvasPackage: CanvasPackage, options: ScreenOptions, fonts: FontOptions) {
  const ratio = checkedWhole("pixel ratio", options.pixelRatio ?? 1, 16);
  const scaled = (side: "width" | "height") => {
    const given = options[side];
    return given === undefined ? given : checkedWhole(side, given, Math.floor(LONGEST_SIDE / ratio)) * ratio;
  };
  const wanted = { width: scaled("width"), height: scaled("height") };
  const display = options.framebuffer && openFramebuffer(options.framebuffer, wanted);
  const { width = 240 * ratio, height = usualHeight(options.platform) * ratio } = display ?? wanted;
  const { canvas, surface } = createCanvasSurface(canvasPackage, { width, height, pixelRatio: ratio }, fonts);
  const { context } = surface;

  return {
    width: Math.floor(width / ratio),
    height: Math.floor(height / ratio),
    surface,
    measureText: (text: string, font: Font): number => {
      context.font = cssFont(font);
      return context.measureText(text).width;
    },
    present(painted: readonly Rect[]): void {
      if (!display) return;
      for (const run of rowRuns(painted)) {
        const top = Math.max(0, Math.floor(run.top * ratio));
        const bottom = Math.min(height, Math.ceil(run.bottom * ratio));
        if (bottom > top) display.show(context.getImageData(0, top, width, bottom - top).data, top);
      }
    },
    png: (): Uint8Array => canvas.toBuffer("image/png"),
    close: () => display?.close(),
  };
}
