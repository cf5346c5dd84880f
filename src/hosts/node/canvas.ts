import type { Surface } from "../../engine/paint/brush.js";
import { addNotoFonts, createFontCheck, type FontOptions } from "./fonts.js";
import { missingPackage, requireOptional } from "./optional.js";

export type CanvasPackage = typeof import("@napi-rs/canvas");

const PACKAGE = "@napi-rs/canvas";

function load(): CanvasPackage | undefined {
  // The machine's own fonts would make the pixels differ from one machine to the next.
  process.env["DISABLE_SYSTEM_FONTS_LOAD"] ??= "1";
  const canvas = requireOptional(PACKAGE) as CanvasPackage | undefined;
  if (canvas) addNotoFonts(canvas);
  return canvas;
}

let loaded: CanvasPackage | undefined;

/** The package with its fonts, or undefined where it is not installed. */
export const loadCanvas = (): CanvasPackage | undefined => (loaded ??= load());

export function requireCanvas(purpose: string): CanvasPackage {
  const canvas = loadCanvas();
  if (!canvas) throw missingPackage(PACKAGE, purpose);
  return canvas;
}

/** Calls `check` whenever a context is given a font, whether to measure or to draw. */
function watchFont(context: object, check: (font: string) => void): CanvasRenderingContext2D {
  const inherited = Object.getPrototypeOf(context) as object;
  return Object.defineProperty(context as CanvasRenderingContext2D, "font", {
    get: () => Reflect.get(inherited, "font", context) as string,
    set(font: string) {
      check(font);
      Reflect.set(inherited, "font", font, context);
    },
  });
}

/** A canvas, whose size is in its own pixels, and the surface that paints on it. */
export function createCanvasSurface(
  from: CanvasPackage,
  { width, height, pixelRatio }: { width: number; height: number; pixelRatio: number },
  fonts: FontOptions,
) {
  const canvas = from.createCanvas(width, height);
  const check = createFontCheck(from, fonts);
  const surface: Surface = {
    context: watchFont(canvas.getContext("2d"), check),
    createPath: (data) => new from.Path2D(data),
    createContext: (across, down) => watchFont(from.createCanvas(across, down).getContext("2d"), check),
    pixelRatio,
  };
  return { canvas, surface };
}
