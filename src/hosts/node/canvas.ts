import type { Surface } from "../../engine/paint/brush.js";
import { createFontCheck, type FontOptions } from "./fonts.js";
import { addFacesFor, addNotoFonts } from "./noto-fonts.js";
import { missingPackage, requireOptional } from "./optional.js";

export type CanvasPackage = typeof import("@napi-rs/canvas");

const PACKAGE = "@napi-rs/canvas";

function load(): CanvasPackage | undefined {
  // The machine's own fonts would make the pixels differ from one machine to the next.
  process.env["DISABLE_SYSTEM_FONTS_LOAD"] ??= "1";
  return requireOptional(PACKAGE) as CanvasPackage | undefined;
}

/** The package with all its fonts, or undefined where it is not installed. */
export function loadCanvas(): CanvasPackage | undefined {
  const canvas = load();
  if (canvas) addNotoFonts(canvas);
  return canvas;
}

/** The package alone. A surface adds each font as it is needed. */
export function requireCanvas(purpose: string): CanvasPackage {
  const canvas = load();
  if (!canvas) throw missingPackage(PACKAGE, purpose);
  return canvas;
}

/** Calls `check` whenever a context is given a font, and adds the faces that each text needs. */
function watchText(
  from: CanvasPackage,
  watched: object,
  check: (font: string) => void,
): CanvasRenderingContext2D {
  const context = watched as CanvasRenderingContext2D;
  const inherited = Object.getPrototypeOf(context) as Record<string, (...args: unknown[]) => unknown>;
  for (const method of ["measureText", "fillText", "strokeText"] as const) {
    Reflect.set(context, method, (text: unknown, ...rest: unknown[]) => {
      addFacesFor(from, context.font, String(text));
      return inherited[method]?.call(context, text, ...rest);
    });
  }
  return Object.defineProperty(context, "font", {
    get: () => Reflect.get(inherited, "font", context) as unknown,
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
    context: watchText(from, canvas.getContext("2d"), check),
    createPath: (data) => new from.Path2D(data),
    createContext: (across, down) => watchText(from, from.createCanvas(across, down).getContext("2d"), check),
    pixelRatio,
  };
  return { canvas, surface };
}
