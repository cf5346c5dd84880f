import type { IconSource } from "./icon.js";

/** An icon made of lines, from path data for a square of 24. */
export const stroked =
  (data: string, weight = 2.4): IconSource =>
  (graphics, size, color) =>
    graphics.path(data, 0, 0, size, { stroke: color, lineWidth: Math.max(1.5, (weight * size) / 24) });

export const CHECK = /* @__PURE__ */ stroked("M5 12.5l4.5 4.5L19 7.5");
