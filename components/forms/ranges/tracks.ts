import type { Graphics } from "../../../src/index.js";

/** A bar for a monochrome theme, where a track cannot be paler than its fill: a frame that is partly filled. */
export function drawMeter(
  graphics: Graphics,
  width: number,
  height: number,
  [from, to]: readonly [number, number],
): void {
  const inside = width - 4;
  graphics.rect(0, 0, width, height, { stroke: graphics.color });
  graphics.rect(2 + from * inside, 2, (to - from) * inside, height - 4, { fill: graphics.color });
}

/** The track of a bar in a focused row, where no theme colour would show: a faint copy of the bar's fill. */
export function drawFaintTrack(
  graphics: Graphics,
  width: number,
  height: number,
  style: { fill: string; radius?: number },
): void {
  graphics.context.globalAlpha = 0.3;
  graphics.rect(0, 0, width, height, style);
  graphics.context.globalAlpha = 1;
}
