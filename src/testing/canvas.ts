import { createRequire } from "node:module";
import { createSurface, type ResizableSurface } from "../browser/canvas.js";
import { isMissing, missingPackage } from "./optional.js";

type CanvasPackage = typeof import("@napi-rs/canvas");

const PACKAGE = "@napi-rs/canvas";
const require = createRequire(import.meta.url);

/** The shipped subsets, with Latin last since the newest face wins, and two more fonts for those who install them. */
const FACES: readonly (readonly [family: string, file: string, styles: readonly ("normal" | "italic")[]])[] =
  [
    ...["vietnamese", "greek", "cyrillic", "latin-ext", "latin"].map(
      (subset) => ["Noto Sans", `noto-sans/files/noto-sans-${subset}`, ["normal", "italic"]] as const,
    ),
    ["Noto Sans Devanagari", "noto-sans/files/noto-sans-devanagari", ["normal"]],
    ["Noto Sans Arabic", "noto-sans-arabic/files/noto-sans-arabic-arabic", ["normal"]],
    ["Noto Sans JP", "noto-sans-jp/files/noto-sans-jp-japanese", ["normal"]],
  ];

function resolveFont(file: string): string | undefined {
  try {
    return require.resolve(`@fontsource/${file}.woff2`);
  } catch {
    return undefined;
  }
}

function load(): CanvasPackage | undefined {
  // The machine's own fonts would make the pixels differ from one machine to the next.
  process.env["DISABLE_SYSTEM_FONTS_LOAD"] ??= "1";
  let canvas: CanvasPackage;
  try {
    canvas = require(PACKAGE) as CanvasPackage;
  } catch (error) {
    if (isMissing(error, PACKAGE)) return undefined;
    throw error;
  }
  for (const [family, file, styles] of FACES) {
    for (const style of styles) {
      for (const weight of [400, 700]) {
        const path = resolveFont(`${file}-${weight}-${style}`);
        if (path) canvas.GlobalFonts.registerFromPath(path, family, { weight, style });
      }
    }
  }
  return canvas;
}

/** Undefined where it is not installed: widths are then estimated, and nothing is painted. */
export const canvasPackage = load();

export function requireCanvas(purpose: string): CanvasPackage {
  if (!canvasPackage) throw missingPackage(PACKAGE, purpose);
  return canvasPackage;
}

export function createNodeSurface(): ResizableSurface | undefined {
  if (!canvasPackage) return undefined;
  const { createCanvas, Path2D: NodePath } = canvasPackage;
  const canvas = createCanvas(1, 1);
  const context = canvas.getContext("2d") as unknown as CanvasRenderingContext2D;
  return createSurface(canvas, context, (data) => new NodePath(data));
}
