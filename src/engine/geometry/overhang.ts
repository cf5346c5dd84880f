import type { Rect } from "./rect.js";

/** How far ink may reach out of each side of a rectangle. */
export type Overhang = readonly [left: number, top: number, right: number, bottom: number];

export const NO_OVERHANG: Overhang = [0, 0, 0, 0];

export function withOverhang(rect: Rect, overhang: Overhang): Rect {
  if (overhang === NO_OVERHANG) return rect;
  const [left, top, right, bottom] = overhang;
  return {
    x: rect.x - left,
    y: rect.y - top,
    width: rect.width + left + right,
    height: rect.height + top + bottom,
  };
}
