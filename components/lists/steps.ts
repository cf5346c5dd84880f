import { clamp, type CurrentRow, type RowView, type VirtualRowsRef } from "../../src/index.js";
import { firstEnabled, type Source } from "./source.js";

/** What a key does: scrolls through the current row, or goes to another, which may have a place to be. */
export type Step = { readonly scrollBy: number } | Pick<CurrentRow, "index" | "offset">;

/** Works out the step from the item at `index`, forward (1) or back (-1). */
export type Stepper = (
  rows: VirtualRowsRef,
  source: Source<unknown>,
  index: number,
  by: 1 | -1,
) => Step | undefined;

/** How much of the view an arrow and a page key scroll through a tall row. The first is the windows' own. */
const LINE = 0.4;
const PAGE = 0.9;

function scrollWithinRow(
  { view }: VirtualRowsRef,
  index: number,
  by: 1 | -1,
  share: number,
): Step | undefined {
  const line = view.lines.find(({ first, end }) => first <= index && index < end);
  if (!line || line.size <= view.to - view.from) return undefined;
  const unseen = by > 0 ? line.start + line.size - view.to : view.from - line.start;
  return unseen > 0 ? { scrollBy: by * Math.min(unseen, Math.ceil(view.to * share)) } : undefined;
}

/** The item in the column of `index`, or the last of a shorter line, in the first line from `from` on that has one enabled. */
function inColumn(rows: VirtualRowsRef, source: Source<unknown>, index: number, from: number, by: 1 | -1) {
  const enabled = firstEnabled(source, from, by);
  if (enabled === undefined) return undefined;
  const { first, end } = rows.lineAt(enabled);
  const inLine = Math.min(end - 1, first + index - rows.lineAt(index).first);
  return source.isDisabled(inLine) ? enabled : inLine;
}

const nearest = (index: number | undefined): Step | undefined =>
  index === undefined ? undefined : { index, offset: "nearest" };

export const lineStep: Stepper = (rows, source, index, by) => {
  const within = scrollWithinRow(rows, index, by, LINE);
  if (within) return within;
  const { first, end } = rows.lineAt(index);
  const next = by > 0 ? end : first - 1;
  if (next < 0 || next >= source.count) return undefined;
  if (!source.isDisabled(next)) return nearest(inColumn(rows, source, index, next, by));
  // Disabled rows are passed over, but not so many that some would never show.
  const { view } = rows;
  const reach = index + by * Math.max(1, view.end - view.first);
  const enabled = firstEnabled(source, next, by, reach);
  if (enabled !== undefined) return nearest(inColumn(rows, source, index, enabled, by));
  const unseen = firstUnseen(view, by);
  return unseen >= 0 && unseen < source.count ? nearest(unseen === index ? next : unseen) : undefined;
};

/** The first item in a direction that does not show whole. It may lie beyond the items. */
function firstUnseen({ lines, first, end, from, to }: RowView, by: 1 | -1): number {
  const cut = lines.filter(({ start, size }) => (by > 0 ? start + size > to : start < from));
  return by > 0 ? (cut[0]?.first ?? end) : (cut.pop()?.end ?? first) - 1;
}

/** From one end of the list to the other. */
export const loopStep: Stepper = (rows, source, index, by) => {
  const target = inColumn(rows, source, index, by > 0 ? 0 : source.count - 1, by);
  return target === index ? undefined : nearest(target);
};

/** To the next item of a grid, on whichever line. */
export const itemStep: Stepper = (_rows, source, index, by) => nearest(firstEnabled(source, index + by, by));

export const sideStep: Stepper = (rows, source, index, by) => {
  const target = firstEnabled(source, index + by, by);
  return target !== undefined && rows.lineAt(target).first === rows.lineAt(index).first
    ? nearest(target)
    : undefined;
};

/** The new page begins with the first row that did not show whole, so that none is skipped. */
export const pageStep: Stepper = (rows, source, index, by) => {
  if (!rows.view.overflows) return undefined;
  const within = scrollWithinRow(rows, index, by, PAGE);
  if (within) return within;
  const edge = clamp(firstUnseen(rows.view, by), 0, source.count - 1);
  const target = inColumn(rows, source, index, edge, by) ?? firstEnabled(source, edge, -by);
  return target === undefined || target === index
    ? undefined
    : { index: target, offset: by > 0 ? 0 : Infinity };
};
