import { contains, type Rect } from "../geometry/rect.js";
import type { Brush } from "./brush.js";

const QUARTER = Math.PI / 2;

/**
 * Paints a rectangle with round corners, or with `thickness` only its rim. All but the corners is plain
 * rectangles, so damage that cuts a large box grows by a corner at most.
 */
export function paintBox(
  brush: Brush,
  rect: Rect,
  color: string,
  wantedRadius = 0,
  thickness = Infinity,
): void {
  const { x, y, width, height } = rect;
  const half = Math.floor(Math.min(width, height) / 2);
  const radius = Math.min(wantedRadius, half);
  const fill = (left: number, top: number, across: number, down: number) =>
    brush.fill(x + left, y + top, across, down, color);

  if (thickness >= half) {
    fill(0, radius, width, height - 2 * radius);
  } else {
    const corner = Math.max(radius, thickness);
    fill(0, corner, thickness, height - 2 * corner);
    fill(width - thickness, corner, thickness, height - 2 * corner);
    fill(0, radius, width, corner - radius);
    fill(0, height - corner, width, corner - radius);
  }
  if (radius === 0) return;
  const band = Math.min(radius, thickness);
  fill(radius, 0, width - 2 * radius, band);
  fill(radius, height - band, width - 2 * radius, band);

  const { context } = brush;
  const paintCorners = () => {
    context.fillStyle = color;
    // Clockwise from the lower right.
    for (let quarter = 0; quarter < 4; quarter++) {
      const isLeft = quarter === 1 || quarter === 2;
      const isTop = quarter >= 2;
      const centerX = isLeft ? x + radius : x + width - radius;
      const centerY = isTop ? y + radius : y + height - radius;
      const extent = { x: isLeft ? x : centerX, y: isTop ? y : centerY, width: radius, height: radius };
      if (!brush.admitPath(extent, 0)) continue;
      context.beginPath();
      context.arc(centerX, centerY, radius, quarter * QUARTER, (quarter + 1) * QUARTER);
      if (band === radius) context.lineTo(centerX, centerY);
      else context.arc(centerX, centerY, radius - band, (quarter + 1) * QUARTER, quarter * QUARTER, true);
      context.fill();
    }
  };
  if (contains(brush.allowed, rect) && contains(brush.damage, rect)) paintCorners();
  else brush.clipped(paintCorners);
}

const BEVEL_WIDTH = 2;

export function paintBevel(
  brush: Brush,
  rect: Rect,
  [upperLeft, lowerRight]: readonly [string, string],
): void {
  for (let inset = 0; inset < BEVEL_WIDTH; inset++) {
    const x = rect.x + inset;
    const y = rect.y + inset;
    const width = rect.width - 2 * inset;
    const height = rect.height - 2 * inset;
    brush.fill(x, y, width, 1, upperLeft);
    brush.fill(x, y, 1, height, upperLeft);
    brush.fill(x, y + height - 1, width, 1, lowerRight);
    brush.fill(x + width - 1, y, 1, height, lowerRight);
  }
}
