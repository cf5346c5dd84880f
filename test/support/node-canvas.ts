import { createRequire } from "node:module";
import { createSurface } from "../../src/browser/canvas.js";

// The machine's own fonts would make the pixels differ from one machine to the next.
process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
const require = createRequire(import.meta.url);
const { createCanvas, GlobalFonts, Path2D } = require("@napi-rs/canvas");

if (!GlobalFonts.has("Noto Sans")) {
  for (const weight of ["400", "700"]) {
    for (const style of ["normal", "italic"]) {
      const file = require.resolve(`@fontsource/noto-sans/files/noto-sans-latin-${weight}-${style}.woff2`);
      GlobalFonts.registerFromPath(file, "Noto Sans", { weight, style });
    }
  }
}

export function createNodeSurface() {
  const canvas = createCanvas(1, 1);
  return { canvas, surface: createSurface(canvas, canvas.getContext("2d"), (data) => new Path2D(data)) };
}
