import { createRequire } from "node:module";
import { createSurface } from "../../src/browser/canvas.js";

// The machine's own fonts would make the pixels differ from one machine to the next.
process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
const require = createRequire(import.meta.url);
const { createCanvas, GlobalFonts, loadImage, Path2D } = require("@napi-rs/canvas");

function register(family, file, style = "normal") {
  for (const weight of ["400", "700"]) {
    const path = require.resolve(`@fontsource/${file}-${weight}-${style}.woff2`);
    GlobalFonts.registerFromPath(path, family, { weight, style });
  }
}

if (!GlobalFonts.has("Noto Sans")) {
  register("Noto Sans", "noto-sans/files/noto-sans-latin");
  register("Noto Sans", "noto-sans/files/noto-sans-latin", "italic");
  register("Noto Sans Devanagari", "noto-sans/files/noto-sans-devanagari");
  register("Noto Sans Arabic", "noto-sans-arabic/files/noto-sans-arabic-arabic");
  register("Noto Sans JP", "noto-sans-jp/files/noto-sans-jp-japanese");
}

export { createCanvas, loadImage };

export function createNodeSurface() {
  const canvas = createCanvas(1, 1);
  return { canvas, surface: createSurface(canvas, canvas.getContext("2d"), (data) => new Path2D(data)) };
}
