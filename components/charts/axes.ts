import { clamp, lineMetrics, type AppliedTheme, type Graphics } from "../../src/index.js";
import type { Pen } from "./pen.js";
import { placeOf, yOf, type Plot } from "./plot.js";
import { scaleFor, thinned, type Extent, type WriteTicks } from "./scale.js";
import type { SeriesTable } from "./series.js";

interface Axes {
  readonly type: "line" | "bar";
  readonly table: SeriesTable;
  readonly extent: Extent;
  readonly limits: Partial<Extent>;
  readonly labels: readonly string[] | undefined;
  readonly writeTicks: WriteTicks;
  readonly theme: AppliedTheme;
  readonly rightToLeft: boolean;
}

/** With fewer steps than this, the ends of a scale could lie far from its data. */
const FEWEST_STEPS = 5;
const MOST_STEPS = 6;

/** Draws as many of the labels as fit, at even intervals. */
function drawLabels(graphics: Graphics, axes: Axes, plot: Plot, y: number): void {
  const { type, table, labels = [], theme } = axes;
  const { area } = plot;
  const style = { fontSize: theme.sizes.smallFont, color: graphics.readable("mutedText") };
  const placed = (index: number) => {
    const text = labels[table.first + index] ?? "";
    const across = text ? graphics.textWidth(text, style) : 0;
    const middle = placeOf(type, index, table.length, plot) + 0.5;
    return { text, across, left: clamp(middle - across / 2, area.x, area.x + area.width - across) };
  };
  const pitch = area.width / table.length;
  // Blank labels are the author's way to choose which show, so only the others are thinned out.
  const named: number[] = [];
  for (let index = 0; index < table.length; index++) if (labels[table.first + index]) named.push(index);
  const span = ((named[named.length - 1] ?? 0) - (named[0] ?? 0) + 1) * pitch;
  const least = Math.max(1, Math.floor((named.length * theme.sizes.space) / span));
  for (let every = least; every <= named.length; every = Math.ceil(every * 1.2)) {
    const shown = Array.from({ length: Math.ceil(named.length / every) }, (_, at) =>
      placed(named[at * every] ?? 0),
    );
    if (plot.rightToLeft) shown.reverse();
    const isClear = shown.every(
      ({ left, across }, at) =>
        left + across + theme.sizes.smallFont * 0.4 <= (shown[at + 1]?.left ?? Infinity),
    );
    if (isClear) return shown.forEach(({ text, left }) => graphics.text(text, left, y, style));
  }
}

/** Draws the scale, its rules and the labels along the foot, and returns the room that they leave. */
export function drawAxes(graphics: Graphics, pen: Pen, axes: Axes, width: number, height: number): Plot {
  const { theme, rightToLeft } = axes;
  const { smallFont, space } = theme.sizes;
  const line = lineMetrics(smallFont).height;
  const foot = axes.labels && height >= 3 * line ? lineMetrics(smallFont, axes.labels[0]).height : 0;
  // The first and the last number are centred on their rules.
  const top = Math.floor(line / 2) - 1;
  const plotHeight = height - top - Math.max(foot, line - top - 2);
  const steps = Math.max(1, Math.min(MOST_STEPS, Math.floor(plotHeight / (line * 1.2))));
  const scale = scaleFor(axes.extent, axes.limits, Math.max(steps, FEWEST_STEPS), axes.writeTicks);
  const ticks = thinned(scale.ticks, steps);

  const style = { fontSize: smallFont, color: graphics.readable("mutedText") };
  const texts = axes.writeTicks(ticks);
  const widest = Math.ceil(Math.max(...texts.map((text) => graphics.textWidth(text, style))));
  const gutter = widest < width / 2 && plotHeight >= line - 1 ? widest + space / 2 : 0;
  const area = { x: rightToLeft ? 2 : gutter, y: top, width: width - gutter - 2, height: plotHeight };
  const plot = { area, scale, rightToLeft };
  if (area.width < 1 || area.height < 1) return plot;

  if (scale.min < 0 && scale.max > 0) pen.rule(area.x, Math.round(yOf(0, plot)), area.width);
  let lastY = Infinity;
  ticks.forEach((tick, index) => {
    const y = Math.round(yOf(tick, plot));
    pen.rule(area.x, y, area.width);
    if (!gutter || lastY - y < smallFont + 1) return;
    lastY = y;
    const x = rightToLeft ? width - widest : widest;
    graphics.text(texts[index] ?? "", x, y + 1, {
      ...style,
      align: rightToLeft ? "left" : "right",
      baseline: "middle",
    });
  });
  if (foot) drawLabels(graphics, axes, plot, height - foot + 1);
  return plot;
}
