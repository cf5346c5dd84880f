import { clamp } from "../geometry/rect.js";
import type { RowRange, Lines } from "./lines.js";

/** Lengths along a scroller's direction. */
export interface Metrics {
  readonly view: number;
  readonly before: number;
  readonly after: number;
  readonly gap: number;
  /** Of a line's rows. Asking makes them. */
  sizeOf(line: RowRange): number;
  /** Of the header above a line, with its gap, or 0 if it has none. */
  leadOf(line: RowRange): number;
}

export interface PlacedLine extends RowRange {
  /** Where its rows begin, from the view's start. */
  start: number;
  readonly size: number;
  readonly lead: number;
}

export interface Fill {
  /** Those that show. */
  readonly lines: readonly PlacedLine[];
  readonly head: PlacedLine;
  readonly tail: PlacedLine;
  /** Where the anchor's rows begin. It may have left the view. */
  readonly offset: number;
}

/**
 * Lays lines out around one of them, which lies as near to `wanted` as it can while no room is wasted at either end.
 * So no sum of heights is kept, and lines out of view are never measured. `slack` is the share of any spare room
 * that goes before the first.
 */
export function fill(lines: Lines, metrics: Metrics, line: RowRange, wanted: number, slack: number): Fill {
  const { view, before, after, gap } = metrics;
  const { count } = lines.source;
  const measure = (each: RowRange): PlacedLine => ({
    first: each.first,
    end: each.end,
    start: 0,
    size: metrics.sizeOf(each),
    lead: metrics.leadOf(each),
  });
  const anchor = measure(line);
  const placed = [anchor];
  let head = anchor;
  let tail = anchor;

  function shift(by: number): void {
    for (const each of placed) each.start += by;
    while (head.first > 0 && head.start - head.lead - gap > 0) {
      const next = measure(lines.before(head.first));
      next.start = head.start - head.lead - gap - next.size;
      placed.unshift((head = next));
    }
    while (tail.end < count && tail.start + tail.size + gap < view) {
      const next = measure(lines.from(tail.end));
      next.start = tail.start + tail.size + gap + next.lead;
      placed.push((tail = next));
    }
  }

  const spareAfter = () => (tail.end < count ? 0 : view - after - tail.start - tail.size);
  const spareBefore = () => (head.first > 0 ? 0 : head.start - head.lead - before);
  shift(wanted);
  if (spareAfter() > 0) shift(spareAfter());
  if (spareBefore() > 0) shift(-spareBefore());
  if (spareAfter() > 0) shift(Math.round(spareAfter() * slack));

  const shows = (each: PlacedLine) => each.start + each.size > 0 && each.start - each.lead < view;
  const shown = placed.some(shows) ? placed.filter(shows) : [anchor];
  return {
    lines: shown,
    head: shown[0] ?? anchor,
    tail: shown[shown.length - 1] ?? anchor,
    offset: anchor.start,
  };
}

/** The offset nearest to `wanted` at which a line shows whole between two edges, or fills the room between them. */
export const keptInView = (wanted: number, size: number, from: number, to: number): number =>
  clamp(wanted, Math.min(from, to - size), Math.max(from, to - size));

/** How much lies before the view and after it. What is out of view is taken to be like what is in it. */
export function unseenOf(
  { source, columns }: Lines,
  metrics: Metrics,
  { head, tail }: Fill,
): [number, number] {
  const weightBefore = source.weightBefore ?? ((index) => Math.ceil(index / columns));
  const start = head.start - head.lead;
  const end = tail.start + tail.size;
  const pitch = (end + metrics.gap - start) / Math.max(1, weightBefore(tail.end) - weightBefore(head.first));
  // In a grid with sections, the lines that are counted fall short of those that there are.
  const rest = tail.end < source.count ? Math.max(1, weightBefore(source.count) - weightBefore(tail.end)) : 0;
  return [
    Math.max(0, Math.round(weightBefore(head.first) * pitch) + metrics.before - start),
    Math.max(0, Math.round(rest * pitch) + metrics.after + end - metrics.view),
  ];
}
