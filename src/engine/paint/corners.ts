import { intersect, isEmpty, type Rect } from "../geometry/rect.js";
import type { Corners } from "../tree/props.js";
import type { Brush } from "./brush.js";

export const QUARTER = Math.PI / 2;
const SQUARE = [0, 0, 0, 0];

/** A rectangle with the radii of its corners, clockwise from the lower right. */
export interface Rounded {
  readonly rect: Rect;
  readonly radii: readonly number[];
}

export function toRounded(rect: Rect, radius: number | Corners = 0, rightToLeft = false): Rounded {
  if (radius === 0) return { rect, radii: SQUARE };
  const given =
    typeof radius === "number"
      ? [radius, radius, radius, radius]
      : rightToLeft
        ? [radius.bottomStart, radius.bottomEnd, radius.topEnd, radius.topStart]
        : [radius.bottomEnd, radius.bottomStart, radius.topStart, radius.topEnd];
  const half = Math.floor(Math.min(rect.width, rect.height) / 2);
  return { rect, radii: given.map((each = 0) => Math.min(each, half)) };
}

/** The middle of a corner's circle. */
export function centerOf(
  { x, y, width, height }: Rect,
  quarter: number,
  radius: number,
): [x: number, y: number] {
  return [
    quarter === 1 || quarter === 2 ? x + radius : x + width - radius,
    quarter >= 2 ? y + radius : y + height - radius,
  ];
}

/** Adds its outline to the path, or the one that lies `inset` pixels inside. */
export function trace(context: CanvasRenderingContext2D, { rect, radii }: Rounded, inset = 0): void {
  radii.forEach((outer, quarter) => {
    const radius = Math.max(outer, inset);
    const [x, y] = centerOf(rect, quarter, radius);
    if (quarter === 0) context.moveTo(x + radius - inset, y);
    context.arc(x, y, radius - inset, quarter * QUARTER, (quarter + 1) * QUARTER);
  });
  context.closePath();
}

/** Whether any of `area` lies where a corner has been taken away. */
function cutsInto({ rect, radii }: Rounded, area: Rect): boolean {
  const inside = intersect(rect, area);
  return (
    !isEmpty(inside) &&
    radii.some((radius, quarter) => {
      const [x, y] = centerOf(rect, quarter, radius);
      const [cornerX, cornerY] = centerOf(inside, quarter, 0);
      const across = (cornerX - x) * (quarter === 1 || quarter === 2 ? -1 : 1);
      const down = (cornerY - y) * (quarter >= 2 ? -1 : 1);
      return across > 0 && down > 0 && Math.hypot(across, down) > radius;
    })
  );
}

/** Runs `draw`, which paints in `area`, clipped to those of the shapes whose corners it would reach into. */
export function clipToCorners(brush: Brush, shapes: readonly Rounded[], area: Rect, draw: () => void): void {
  const cutting = shapes.filter((shape) => cutsInto(shape, area));
  if (cutting.length === 0) return draw();
  const { context } = brush;
  brush.allowed = area;
  if (!brush.admitPath(area, 0)) return;
  context.save();
  try {
    for (const shape of cutting) {
      context.beginPath();
      trace(context, shape);
      context.clip();
    }
    draw();
  } finally {
    context.restore();
  }
}
