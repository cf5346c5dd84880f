import {
  graphemes,
  lineMetrics,
  type AppliedTheme,
  type Color,
  type Graphics,
  type Point,
} from "../../src/index.js";
import { penFor, pointAt } from "./pen.js";
import { scaleFor, shareOf, type Extent, type WriteTicks } from "./scale.js";
import type { Zone } from "./zones.js";

export interface Dial {
  readonly range: Extent;
  /** NaN if there is no reading. */
  readonly value: number;
  readonly text: string;
  readonly color: Color;
  readonly zones: readonly Zone[];
  readonly needle: boolean;
  readonly writeTicks: WriteTicks;
  readonly theme: AppliedTheme;
}

/** The degrees that the scale reaches to each side of the top. */
const REACH = 120;
/** The height of a dial over its width. */
export const DIAL_ASPECT = 0.8;

interface Face {
  readonly center: Point;
  readonly radius: number;
}

const angleOf = (value: number, range: Extent) => REACH * (2 * shareOf(value, range) - 1);

/** The largest text up to `largest` that fits, bold if it can be. */
function fitText(
  graphics: Graphics,
  text: string,
  room: number,
  largest: number,
  { sizes, monochrome }: AppliedTheme,
) {
  // A pixel font has only whole multiples of its size.
  const [least, step] = monochrome ? [7, 7] : [Math.min(9, sizes.smallFont), 1];
  for (let fontSize = Math.floor(largest / step) * step; fontSize >= least; fontSize -= step)
    if (graphics.textWidth(text, { fontSize, bold: true }) <= room) return { fontSize, bold: true };
  return { fontSize: least, bold: graphics.textWidth(text, { fontSize: least, bold: true }) <= room };
}

/** Returns the width that it leaves for the value. */
function drawArc(graphics: Graphics, dial: Dial, { center, radius }: Face): number {
  const { theme, value, range, color } = dial;
  const thickness = Math.max(3, Math.round(radius / 5.5));
  const to = isNaN(value) ? -REACH : angleOf(value, range);
  if (theme.monochrome) {
    const pen = penFor(graphics, theme);
    pen.band({ center, radius, thickness: 1, from: -REACH, to: REACH }, { color, index: 0 });
    pen.band({ center, radius, thickness, from: -REACH, to }, { color, index: 0 });
    return (radius - thickness) * 1.8;
  }
  const ink = graphics.readable(color);
  const isInRow = graphics.readable("accent") !== theme.colors.accent;
  const arc = (end: number, stroke: string, lineWidth: number) => {
    const reach = radius - (thickness - lineWidth) / 2;
    graphics.arc(center[0] - reach, center[1] - reach, 2 * reach, -REACH, end, { stroke, lineWidth });
  };
  // On a focused row there is no paler colour, so the track is thinner.
  arc(REACH, isInRow ? ink : "divider", isInRow ? 1 : thickness);
  arc(to, ink, thickness);
  return (radius - thickness) * 1.6;
}

/** Returns the width that it leaves for the value. */
function drawNeedle(graphics: Graphics, dial: Dial, { center, radius }: Face): number {
  const { theme, value, range } = dial;
  const pen = penFor(graphics, theme);
  const plain = { color: graphics.readable("outline"), index: 0 };
  // A pen's points are the middles of pixels.
  const hub: Point = [center[0] - 0.5, center[1] - 0.5];
  const length = Math.max(3, Math.round(radius / 8));
  const fontSize = Math.min(
    theme.sizes.smallFont,
    Math.max(theme.monochrome ? 7 : 9, Math.floor(radius / 5)),
  );
  const style = { fontSize, color: graphics.readable("mutedText") };
  const { ticks } = scaleFor(range, range, radius >= fontSize * 7 ? 10 : 6);
  const texts = dial.writeTicks(ticks);
  const widest = Math.max(...texts.map((text) => graphics.textWidth(text, style)));
  const pitch = ((radius - length - fontSize) * REACH * Math.PI) / 90 / (ticks.length - 1);
  const hasNumbers = radius - length >= Math.max(fontSize * 3.2, widest * 1.7) && pitch >= widest + 2;

  pen.band({ center, radius, thickness: 1, from: -REACH, to: REACH }, plain);
  ticks.forEach((tick, index) => {
    const angle = angleOf(tick, range);
    pen.line([pointAt(hub, radius - 1, angle), pointAt(hub, radius - length, angle)], plain, 1);
    const text = texts[index] ?? "";
    const [across, up] = pointAt([0, 0], 1, angle);
    const reach = (Math.abs(across) * graphics.textWidth(text, style) + Math.abs(up) * fontSize) / 2;
    const [x, y] = pointAt(center, radius - length - 2 - reach, angle);
    if (hasNumbers) graphics.text(text, x, y, { ...style, align: "center", baseline: "middle" });
  });
  const room = hasNumbers ? (radius - length) * 1.7 - 2 * widest - 8 : (radius - length) * 1.5;
  if (isNaN(value)) return room;
  const ink = { color: graphics.readable(dial.color), index: 0 };
  const width = radius < 30 ? 1 : theme.monochrome ? 2 : 3;
  const pin = Math.max(2, radius / 12);
  pen.line([hub, pointAt(hub, radius - length - 1, angleOf(value, range))], ink, width);
  pen.band({ center, radius: pin, thickness: pin, from: -180, to: 180 }, ink);
  return room;
}

const radiusWithin = (width: number, height: number) => Math.floor(Math.min(width, height / DIAL_ASPECT) / 2);

/** Draws the largest dial that fits. A value that would run into the rim, and so lose digits, goes below it. */
export function drawDial(graphics: Graphics, dial: Dial, width: number, height: number): void {
  const font = fitText(graphics, dial.text, 0, 0, dial.theme);
  const fits = (text: string, room: number) => graphics.textWidth(text, font) <= room;
  if (fits(dial.text, radiusWithin(width, height) * 1.6)) return drawFace(graphics, dial, width, height);
  const line = lineMetrics(font.fontSize).height;
  drawFace(graphics, { ...dial, text: "" }, width, height - line);
  const letters = graphemes(dial.text);
  let { text } = dial;
  while (!fits(text, width) && letters.pop()) text = `${letters.join("")}…`;
  graphics.text(text, width / 2, height - line / 2, { ...font, align: "center", baseline: "middle" });
}

function drawFace(graphics: Graphics, dial: Dial, width: number, height: number): void {
  const { theme, range, zones, text } = dial;
  const outer = radiusWithin(width, height);
  const band = zones.length > 0 ? Math.max(2, Math.round(outer / 20)) : 0;
  const radius = outer - (band && band + Math.floor(band / 2));
  if (radius < 4) return;
  const top = Math.floor((height - 2 * outer * DIAL_ASPECT) / 2);
  const center: Point = [Math.floor(width / 2), top + outer];

  const pen = penFor(graphics, theme);
  zones.forEach(({ from, to, color }, index) =>
    pen.band(
      { center, radius: outer, thickness: band, from: angleOf(from, range), to: angleOf(to, range) },
      // The last zone is solid in one bit, and its neighbour chequered.
      { color: graphics.readable(color), index: zones.length - 1 - index },
    ),
  );

  if (dial.needle) {
    const room = drawNeedle(graphics, dial, { center, radius });
    const font = fitText(graphics, text, room, radius / 3.2, theme);
    const y = Math.min(center[1] + radius * 0.42, height - lineMetrics(font.fontSize).height / 2 + 1);
    return graphics.text(text, center[0], y, { ...font, align: "center", baseline: "middle" });
  }
  const room = drawArc(graphics, dial, { center, radius });
  const font = fitText(graphics, text, room, radius * 0.58, theme);
  graphics.text(text, center[0], center[1], { ...font, align: "center", baseline: "middle" });
}
