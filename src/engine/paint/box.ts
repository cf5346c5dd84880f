import { contains, translate, type Rect } from "../geometry/rect.js";
import { shadowReachOf } from "../layout/overhang.js";
import type { Shadow } from "../tree/props.js";
import type { Brush } from "./brush.js";
import { centerOf, QUARTER, trace, type Rounded } from "./corners.js";

/**
 * Paints a rectangle with round corners, or with `thickness` only its rim. All but the corners is plain
 * rectangles, so damage that cuts a large box grows by a corner at most.
 */
export function paintBox(
  brush: Brush,
  shape: Rounded,
  color: string | CanvasGradient,
  thickness = Infinity,
): void {
  const { rect, radii } = shape;
  const { x, y, width, height } = rect;
  const half = Math.floor(Math.min(width, height) / 2);
  const [radius = 0] = radii;
  if (radii.some((other) => other !== radius))
    return paintUneven(brush, shape, color, thickness < half ? thickness : 0);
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
      const [centerX, centerY] = centerOf(rect, quarter, radius);
      const [left, top] = centerOf(rect, quarter, radius / 2);
      const extent = { x: left - radius / 2, y: top - radius / 2, width: radius, height: radius };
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

function paintUneven(brush: Brush, shape: Rounded, color: string | CanvasGradient, thickness: number): void {
  const { context } = brush;
  if (!brush.admitPath(shape.rect, 0)) return;
  brush.clipped(() => {
    trace(context, shape);
    if (thickness > 0) trace(context, shape, thickness);
    context.fillStyle = color;
    context.fill("evenodd");
  });
}

export function paintShadow(brush: Brush, shape: Rounded, shadow: Required<Shadow>, color: string): void {
  const { context, surface, allowed } = brush;
  const { rect } = shape;
  const reach = shadowReachOf(shadow);
  if (!brush.admitPath(translate(rect, shadow.x, shadow.y), reach)) return;
  brush.clipped(() => {
    // The shape itself is drawn out of sight, and casts its shadow back. A canvas does not scale these lengths.
    const away = Math.max(0, rect.x + rect.width - allowed.x) + 1;
    context.shadowColor = color;
    context.shadowBlur = shadow.blur * surface.pixelRatio;
    context.shadowOffsetX = (away + shadow.x) * surface.pixelRatio;
    context.shadowOffsetY = shadow.y * surface.pixelRatio;
    context.fillStyle = "#000";
    trace(context, { ...shape, rect: translate(rect, -away, 0) });
    context.fill();
  });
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
