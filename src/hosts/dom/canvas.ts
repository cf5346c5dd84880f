import type { Surface } from "../../engine/paint/brush.js";
import { cssFont } from "../../engine/text/font.js";
import { estimateWidth, type MeasureText } from "../../engine/text/measurer.js";

/** A surface whose size can change. Resizing wipes it. */
export interface ResizableSurface extends Surface {
  resize(width: number, height: number, pixelRatio: number): void;
}

export function createSurface(
  canvas: { width: number; height: number },
  context: CanvasRenderingContext2D,
  createPath: Surface["createPath"],
): ResizableSurface {
  const surface = {
    context,
    createPath,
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
  return context ? createSurface(canvas, context, (data) => new Path2D(data)) : undefined;
}

export function measureOn(surface: Surface | undefined): MeasureText {
  if (!surface) return estimateWidth;
  const { context } = surface;
  return (text, font) => {
    context.font = cssFont(font);
    return context.measureText(text).width;
  };
}
