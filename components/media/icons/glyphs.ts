import type { IconSource } from "./icon.js";

/** An icon made of lines, from path data for a square of 24. */
export const stroked =
  (data: string, weight = 2.4): IconSource =>
  (graphics, size, color) =>
    graphics.path(data, 0, 0, size, { stroke: color, lineWidth: Math.max(1.5, (weight * size) / 24) });

export const CHECK = /* @__PURE__ */ stroked("M5 12.5l4.5 4.5L19 7.5");
export const CHEVRON_LEFT = /* @__PURE__ */ stroked("M15 5.5L8.5 12l6.5 6.5");
export const CHEVRON_RIGHT = /* @__PURE__ */ stroked("M9 5.5l6.5 6.5L9 18.5");
export const CHEVRON_DOWN = /* @__PURE__ */ stroked("M5.5 9l6.5 6.5L18.5 9");
