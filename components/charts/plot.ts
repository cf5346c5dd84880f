import type { Point, Rect } from "../../src/index.js";
import type { Pen } from "./pen.js";
import { shareOf, type Extent } from "./scale.js";
import { bucketsOf, type SeriesTable } from "./series.js";

/** Where a chart's data goes. */
export interface Plot {
  readonly area: Rect;
  readonly scale: Extent;
  readonly rightToLeft: boolean;
}

export const yOf = (value: number, { area, scale }: Plot): number =>
  area.y + (1 - shareOf(value, scale)) * (area.height - 1);

/** Converts a distance from the side at which the data starts to an x coordinate. */
const xOf = (along: number, { area, rightToLeft }: Plot) =>
  area.x + (rightToLeft ? area.width - 1 - along : along);

/** Returns the x coordinate of one of `count` values. A line reaches both sides, and a bar is centred in its slot. */
export function placeOf(type: "line" | "bar", index: number, count: number, plot: Plot): number {
  const share = type === "line" && count > 1 ? index / (count - 1) : (index + 0.5) / count;
  return xOf(share * (plot.area.width - 1), plot);
}

export function drawLines(pen: Pen, { series, length }: SeriesTable, plot: Plot, lineWidth: number): void {
  const count = Math.min(length, plot.area.width);
  // The first series lies on top.
  for (const [index, { values, color }] of Array.from(series.entries()).reverse()) {
    let points: Point[] = [];
    for (const [place, bucket] of [...bucketsOf(values, count), undefined].entries()) {
      if (bucket) {
        const { first, min, max, last } = bucket;
        const x = placeOf("line", place, count, plot);
        for (const value of min === max ? [min] : [first, min, max, last]) points.push([x, yOf(value, plot)]);
      } else if (points.length > 0) {
        pen.line(points, { color, index }, count < length ? 1 : lineWidth);
        points = [];
      }
    }
  }
}

/** The fraction of each value's slot that its bars fill. */
const BAR_SHARE = 0.75;

export function drawBars(pen: Pen, { series, length }: SeriesTable, plot: Plot): void {
  const { width: room } = plot.area;
  const count = Math.min(length, Math.max(1, Math.floor(room / series.length)));
  const pitch = room / count;
  const step = Math.max(1, Math.floor((pitch * BAR_SHARE + 1) / series.length));
  const width = step > 2 || (step > 1 && pitch < step * series.length + 1) ? step - 1 : step;
  const margin = (pitch - step * (series.length - 1) - width) / 2;
  series.forEach(({ values, color }, index) =>
    bucketsOf(values, count).forEach((bucket, place) => {
      if (!bucket) return;
      const start = Math.round(place * pitch + margin) + index * step;
      const x = Math.min(xOf(start, plot), xOf(start + width - 1, plot));
      const y = Math.round(yOf(Math.max(0, bucket.max), plot));
      const height = Math.round(yOf(Math.min(0, bucket.min), plot)) - y + 1;
      pen.bar({ x, y, width, height }, { color, index });
    }),
  );
}
