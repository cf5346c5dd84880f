import type { AppliedTheme, Color, Graphics, Point, Rect } from "../../src/index.js";
import { pixelPen } from "./pixel-pen.js";

/** How one series or zone is told from the others: by its colour, or in one bit by the pattern of its index. */
interface Ink {
  readonly color: Color;
  readonly index: number;
}

/** A part of a ring. Angles are in degrees, clockwise from the top, and between -180 and 180. */
interface Band {
  readonly center: Point;
  readonly radius: number;
  readonly thickness: number;
  readonly from: number;
  readonly to: number;
}

/** What charts and gauges are drawn with. */
export interface Pen {
  /** Draws a line through the middles of pixels. A single point is a dot. */
  line(points: readonly Point[], ink: Ink, width: number): void;
  bar(rect: Rect, ink: Ink): void;
  band(band: Band, ink: Ink): void;
  /** Draws a faint horizontal grid line. */
  rule(x: number, y: number, width: number): void;
}

export const penFor = (graphics: Graphics, theme: AppliedTheme): Pen =>
  (theme.monochrome ? pixelPen : smoothPen)(graphics);

const smoothPen = (graphics: Graphics): Pen => ({
  line(points, { color }, lineWidth) {
    const stroke = graphics.readable(color);
    const [x = 0, y = 0] = points[0] ?? [];
    const dot = lineWidth + 2;
    if (points.length === 1)
      graphics.ellipse(x + (1 - dot) / 2, y + (1 - dot) / 2, dot, dot, { fill: stroke });
    else
      graphics.line(
        points.map(([across, down]) => [across + 0.5, down + 0.5]),
        { stroke, lineWidth },
      );
  },
  bar: ({ x, y, width, height }, { color }) =>
    graphics.rect(x, y, width, height, { fill: graphics.readable(color) }),
  band({ center: [x, y], radius, thickness, from, to }, { color }) {
    // The round ends of a stroke would reach past its angles, so it is a polygon.
    const steps = Math.ceil((to - from) / 3);
    if (steps <= 0) return;
    const edge = (distance: number) =>
      Array.from({ length: steps + 1 }, (_, step) =>
        pointAt([x, y], distance, from + ((to - from) * step) / steps),
      );
    graphics.polygon([...edge(radius), ...edge(radius - thickness).reverse()], { fill: color });
  },
  rule: (x, y, width) => graphics.rect(x, y, width, 1, { fill: "divider" }),
});

export function pointAt([x, y]: Point, distance: number, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [x + distance * Math.sin(radians), y - distance * Math.cos(radians)];
}
