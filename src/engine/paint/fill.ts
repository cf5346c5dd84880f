import type { Rect } from "../geometry/rect.js";
import type { Fill } from "../tree/props.js";
import { colorsOf, resolveColor } from "../tree/style.js";
import type { AppliedTheme } from "../tree/theme.js";

/** A fill for a rectangle, as a canvas takes it. A gradient reaches the corners, as in CSS. */
export function toCanvasFill(
  context: CanvasRenderingContext2D,
  theme: AppliedTheme | undefined,
  fill: Fill,
  { x, y, width, height }: Rect,
): string | CanvasGradient {
  if (typeof fill === "string") return resolveColor(theme, fill);
  const { gradient: stops, angle = 180 } = fill;
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  const radians = (Number(angle) * Math.PI) / 180;
  const half = (Math.abs(width * Math.sin(radians)) + Math.abs(height * Math.cos(radians))) / 2;
  const [dx, dy] = [half * Math.sin(radians), -half * Math.cos(radians)];
  const gradient =
    angle === "radial"
      ? context.createRadialGradient(middleX, middleY, 0, middleX, middleY, Math.hypot(width, height) / 2)
      : context.createLinearGradient(middleX - dx, middleY - dy, middleX + dx, middleY + dy);
  colorsOf(theme, fill).forEach((color, index) => {
    const stop = stops[index];
    gradient.addColorStop(typeof stop === "object" ? stop[1] : index / (stops.length - 1), color);
  });
  return gradient;
}
