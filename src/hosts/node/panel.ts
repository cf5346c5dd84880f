import type { Rect } from "../../engine/geometry/rect.js";

export type Point = Pick<Rect, "x" | "y">;
export type Size = Pick<Rect, "width" | "height">;

export const ROTATIONS = [0, 90, 180, 270] as const;

/** Degrees clockwise. */
export type Rotation = (typeof ROTATIONS)[number];

export type Panel = ReturnType<typeof createPanel>;

export const rotatedSize = <Side>({ width, height }: { width: Side; height: Side }, rotation: Rotation) =>
  rotation % 180 ? { width: height, height: width } : { width, height };

/** Where a rectangle of an area is once that area has been turned. */
function rotatedRect({ x, y, width, height }: Rect, area: Size, rotation: number): Rect {
  const [right, bottom] = [area.width - x - width, area.height - y - height];
  if (rotation === 90) return { x: bottom, y: x, width: height, height: width };
  if (rotation === 180) return { x: right, y: bottom, width, height };
  if (rotation === 270) return { x: y, y: right, width: height, height: width };
  return { x, y, width, height };
}

function rotatedPixels(rgba: Uint8ClampedArray, size: Size, rotation: Rotation): Uint8ClampedArray {
  if (rotation === 0) return rgba;
  const from = new Uint32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  const to = new Uint32Array(from.length);
  const { width, height } = size;
  const [first, across, down] =
    rotation === 90
      ? [height - 1, height, -1]
      : rotation === 180
        ? [from.length - 1, -1, -width]
        : [from.length - height, -height, 1];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) to[first + x * across + y * down] = from[y * width + x] ?? 0;
  return new Uint8ClampedArray(to.buffer);
}

/** A canvas as a display sees it: turned, and in its own pixels. The canvas has `ratio` pixels to each of the screen's. */
export function createPanel(context: CanvasImageData, canvas: Size, ratio: number, rotation: Rotation) {
  const size = rotatedSize(canvas, rotation);
  const toCanvas = (rect: Rect) => rotatedRect(rect, size, 360 - rotation);
  return {
    ...size,
    /** The parts of the panel that show these parts of the screen. */
    fromScreen: (rects: readonly Rect[]): Rect[] =>
      rects.flatMap((rect) => {
        const x = Math.max(0, Math.floor(rect.x * ratio));
        const y = Math.max(0, Math.floor(rect.y * ratio));
        const width = Math.min(canvas.width, Math.ceil((rect.x + rect.width) * ratio)) - x;
        const height = Math.min(canvas.height, Math.ceil((rect.y + rect.height) * ratio)) - y;
        return width > 0 && height > 0 ? rotatedRect({ x, y, width, height }, canvas, rotation) : [];
      }),
    /** The pixel of the screen that a pixel of the panel shows. */
    toScreen({ x, y }: Point): Point {
      const pixel = toCanvas({ x, y, width: 1, height: 1 });
      return { x: Math.floor(pixel.x / ratio), y: Math.floor(pixel.y / ratio) };
    },
    /** Rows of R, G, B, A. */
    read(rect: Rect): Uint8ClampedArray {
      const part = toCanvas(rect);
      return rotatedPixels(
        context.getImageData(part.x, part.y, part.width, part.height).data,
        part,
        rotation,
      );
    },
  };
}
