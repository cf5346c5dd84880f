import { createSurface, type ResizableSurface } from "../hosts/dom/canvas.js";
import { createCanvasSurface, loadCanvas } from "../hosts/node/canvas.js";
import type { FontOptions } from "../hosts/node/fonts.js";

export { requireCanvas } from "../hosts/node/canvas.js";

/** The @napi-rs/canvas package, if it is installed. Without it, text widths are estimated and nothing is painted. */
export const canvasPackage = loadCanvas();

/** Creates an offscreen canvas, if the package is installed. `onError` gets the errors of missing or unreadable fonts. */
export function createNodeSurface(onError: FontOptions["onError"]): ResizableSurface | undefined {
  if (!canvasPackage) return undefined;
  const { canvas, surface } = createCanvasSurface(
    canvasPackage,
    { width: 1, height: 1, pixelRatio: 1 },
    { root: process.cwd(), onError },
  );
  return createSurface(canvas, surface);
}

/** Every property and call of this object returns the object itself. Read as a number, it is 0. */
const NULL_OBJECT: unknown = new Proxy(() => undefined, {
  get: (_, name) => (name === Symbol.toPrimitive ? () => 0 : NULL_OBJECT),
  set: () => true,
  apply: () => NULL_OBJECT,
});

/** A context that accepts any drawing and ignores it, so that render handlers can run without a canvas. */
export const NULL_CONTEXT = NULL_OBJECT as CanvasRenderingContext2D;

export const createNullSurface = (): ResizableSurface =>
  createSurface(
    { width: 1, height: 1 },
    { context: NULL_CONTEXT, createContext: () => NULL_CONTEXT, createPath: () => NULL_OBJECT as Path2D },
  );
