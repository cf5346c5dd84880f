import { createSurface, type ResizableSurface } from "../hosts/dom/canvas.js";
import { createCanvasSurface, loadCanvas } from "../hosts/node/canvas.js";
import type { FontOptions } from "../hosts/node/fonts.js";

export { requireCanvas } from "../hosts/node/canvas.js";

/** Undefined where it is not installed: widths are then estimated, and nothing is painted. */
export const canvasPackage = loadCanvas();

/** `onError` is told of a font that cannot be read or found. */
export function createNodeSurface(onError: FontOptions["onError"]): ResizableSurface | undefined {
  if (!canvasPackage) return undefined;
  const { canvas, surface } = createCanvasSurface(
    canvasPackage,
    { width: 1, height: 1, pixelRatio: 1 },
    { root: process.cwd(), onError },
  );
  return createSurface(canvas, surface);
}
