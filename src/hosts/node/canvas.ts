import type { Surface } from "../../engine/paint/brush.js";
import { takeImportedFonts } from "./loader/font-faces.js";
import { findInstalled, missingPackage, requireOptional } from "./optional.js";

export type CanvasPackage = typeof import("@napi-rs/canvas");

const PACKAGE = "@napi-rs/canvas";

/** The shipped subsets, with Latin last since the newest face wins, and more fonts for those who install them. */
const FACES: readonly (readonly [family: string, file: string, styles: readonly ("normal" | "italic")[]])[] =
  [
    ...["vietnamese", "greek", "cyrillic", "latin-ext", "latin"].map(
      (subset) => ["Noto Sans", `noto-sans/files/noto-sans-${subset}`, ["normal", "italic"]] as const,
    ),
    ["Noto Sans Devanagari", "noto-sans/files/noto-sans-devanagari", ["normal"]],
    ["Noto Sans Arabic", "noto-sans-arabic/files/noto-sans-arabic-arabic", ["normal"]],
    ["Noto Sans Bengali", "noto-sans-bengali/files/noto-sans-bengali-bengali", ["normal"]],
    ["Noto Sans Hebrew", "noto-sans-hebrew/files/noto-sans-hebrew-hebrew", ["normal"]],
    ["Noto Sans Thai", "noto-sans-thai/files/noto-sans-thai-thai", ["normal"]],
    ["Noto Sans SC", "noto-sans-sc/files/noto-sans-sc-chinese-simplified", ["normal"]],
    ["Noto Sans JP", "noto-sans-jp/files/noto-sans-jp-japanese", ["normal"]],
  ];

/** The families that the canvas has from the start. */
const ownFamilies = new Set<string>();

function load(): CanvasPackage | undefined {
  // The machine's own fonts would make the pixels differ from one machine to the next.
  process.env["DISABLE_SYSTEM_FONTS_LOAD"] ??= "1";
  const canvas = requireOptional(PACKAGE) as CanvasPackage | undefined;
  for (const [family, file, styles] of FACES) {
    for (const style of styles) {
      for (const weight of [400, 700]) {
        const path = findInstalled(`@fontsource/${file}-${weight}-${style}.woff2`);
        if (path && canvas?.GlobalFonts.registerFromPath(path, family, { weight, style }))
          ownFamilies.add(family);
      }
    }
  }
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

/** Adds the fonts of the style sheets that the applet has imported so far. */
export function addImportedFonts(canvas: CanvasPackage): void {
  for (const { family, path, weight, style } of takeImportedFonts()) {
    if (!ownFamilies.has(family))
      canvas.GlobalFonts.registerFromPath(path, family, { weight, style: style as "normal" });
  }
}

/** A canvas, whose size is in its own pixels, and the surface that paints on it. */
export function createCanvasSurface(from: CanvasPackage, width: number, height: number, pixelRatio: number) {
  const canvas = from.createCanvas(width, height);
  const surface: Surface = {
    context: canvas.getContext("2d") as unknown as CanvasRenderingContext2D,
    createPath: (data) => new from.Path2D(data),
    createContext: (across, down) =>
      from.createCanvas(across, down).getContext("2d") as unknown as CanvasRenderingContext2D,
    pixelRatio,
  };
  return { canvas, surface };
}
