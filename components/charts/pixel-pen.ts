import type { Graphics, Rect } from "../../src/index.js";
import type { Pen } from "./pen.js";

type PixelTest = (x: number, y: number) => boolean;

/** Solid, dotted, dashed, dash and dot, and sparse. */
const DASHES = ["1", "10", "111100", "1111100100", "1000"];

const SOLID: PixelTest = () => true;
/** Solid, chequered, hollow, striped and hatched. */
const FILLS: readonly PixelTest[] = [
  SOLID,
  (x, y) => (x + y) % 2 === 0,
  () => false,
  (_, y) => y % 2 === 0,
  (x, y) => (x + y) % 4 === 0,
];

/** Draws whole pixels in the colour of the text, and tells inks apart by pattern. */
export function pixelPen(graphics: Graphics): Pen {
  const { context, color } = graphics;

  function fill(x: number, y: number, width: number, height: number): void {
    context.fillStyle = color;
    context.fillRect(x, y, width, height);
  }

  function fillWhere({ x: left, y: top, width, height }: Rect, isLit: PixelTest): void {
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        const start = x;
        while (x < left + width && isLit(x, y)) x++;
        if (x > start) fill(start, y, x - start, 1);
      }
    }
  }

  return {
    line(points, { index }, width) {
      const dashes = DASHES[index % DASHES.length] ?? "1";
      let [x = 0, y = 0] = (points[0] ?? []).map(Math.round);
      let drawn = 0;
      const dot = points.length === 1 ? width + 1 : width;
      fill(x, y, dot, dot);
      for (const point of points) {
        const [across, down] = [Math.round(point[0]) - x, Math.round(point[1]) - y];
        const steps = Math.max(Math.abs(across), Math.abs(down));
        for (let step = 1; step <= steps; step++) {
          if (dashes[Math.floor(++drawn / width) % dashes.length] === "1")
            fill(
              x + Math.round((across * step) / steps),
              y + Math.round((down * step) / steps),
              width,
              width,
            );
        }
        x += across;
        y += down;
      }
    },

    bar(rect, { index }) {
      const { x, y, width, height } = rect;
      const pattern = FILLS[index % FILLS.length] ?? SOLID;
      if (pattern === SOLID) return fill(x, y, width, height);
      // A frame would be all there is of a narrow bar.
      const isFramed = width > 4 || (width > 2 && index % FILLS.length === 2);
      const isEdge: PixelTest = (across, down) =>
        down === y || down === y + height - 1 || (isFramed && (across === x || across === x + width - 1));
      fillWhere(rect, (across, down) => isEdge(across, down) || pattern(across, down));
    },

    band({ center, radius, thickness, from, to }, { index }) {
      const pattern = index % 2 === 0 ? SOLID : (FILLS[1] ?? SOLID);
      const [x, y] = [Math.floor(center[0] - radius), Math.floor(center[1] - radius)];
      const side = Math.ceil(2 * radius) + 1;
      fillWhere({ x, y, width: side, height: side }, (column, row) => {
        const [across, up] = [column + 0.5 - center[0], center[1] - row - 0.5];
        const distance = Math.sqrt(across * across + up * up);
        if (distance > radius || distance <= radius - thickness) return false;
        const angle = (Math.atan2(across, up) * 180) / Math.PI;
        return angle >= from && angle < to && pattern(column, row);
      });
    },

    rule: (x, y, width) => fillWhere({ x, y, width, height: 1 }, (across) => (across - x) % 6 === 0),
  };
}
