import { createSurface, type ResizableSurface } from "../hosts/dom/canvas.js";
import { createCanvasSurface, loadCanvas } from "../hosts/node/canvas.js";

export { requireCanvas } from "../hosts/node/canvas.js";

/** Undefined where it is not installed: widths are then estimated, and nothing is painted. */
export const canvasPackage = loadCanvas();

export function createNodeSurface(): ResizableSurface | undefined {
  if (!canvasPackage) return undefined;
  const { canvas, surface } = createCanvasSurface(canvasPackage, 1, 1, 1);
  return createSurface(canvas, surface);
}
