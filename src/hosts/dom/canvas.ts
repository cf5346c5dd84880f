import { memoize } from "../../engine/algorithms/memoize.js";
import type { Surface } from "../../engine/paint/brush.js";
import { cssFont } from "../../engine/text/font.js";
import { estimateWidth, type MeasureWidth } from "../../engine/text/measurer.js";

/** A surface whose size can change. Resizing wipes it. */
export interface ResizableSurface extends Surface {
  resize(width: number, height: number, pixelRatio: number): void;
}

export function createSurface(
  canvas: { width: number; height: number },
  given: Omit<Surface, "pixelRatio">,
): ResizableSurface {
  const surface = {
    ...given,
    // Icons are drawn again and again, and parsing their paths takes longer than drawing them.
    createPath: memoize((data) => given.createPath(data)),
    pixelRatio: 1,
    resize(width: number, height: number, pixelRatio: number) {
      surface.pixelRatio = pixelRatio;
      canvas.width = width * pixelRatio;
      canvas.height = height * pixelRatio;
    },
  };
  return surface;
}

export function surfaceOf(canvas: HTMLCanvasElement): ResizableSurface | undefined {
  // Bare jsdom has no canvas, and logs an error if asked for a context.
  const context = typeof CanvasRenderingContext2D === "undefined" ? null : canvas.getContext("2d");
  const createContext = (width: number, height: number) =>
    Object.assign(canvas.ownerDocument.createElement("canvas"), { width, height }).getContext(
      "2d",
    ) as CanvasRenderingContext2D;
  return context
    ? createSurface(canvas, { context, createContext, createPath: (data) => new Path2D(data) })
    : undefined;
}

export function measureOn(surface: Surface | undefined): MeasureWidth {
  if (!surface) return estimateWidth;
  const { context } = surface;
  return (text, font) => {
    context.font = cssFont(font);
    return context.measureText(text).width;
  };
}
