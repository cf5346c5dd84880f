import type { RowRange, RowSource } from "./lines.js";

/** The row that has focus whenever its scroll container does. It is always kept in view. */
export interface CurrentRow {
  /** The item's index. */
  readonly index: number;
  /**
   * Pass true if the user or your code moved to this row. Pass false if only the data changed, and the row takes
   * the previous current row's position on the screen.
   */
  readonly moved: boolean;
  /**
   * Where in the view a `moved` row should start, in pixels or by keyword. By default, a visible row stays where
   * it is, a row just out of view scrolls to the edge, and any other is centred. Default: where it is, at the edge
   * if it is just beyond, else centred.
   */
  readonly offset?: number | "nearest" | "center";
}

/** The rows in view. Lengths run along the scroller's direction, from the view's start. */
export interface RowView {
  readonly lines: readonly (RowRange & { readonly start: number; readonly size: number })[];
  /** The first item in view, and the one after the last. */
  readonly first: number;
  readonly end: number;
  /** Where the room for rows begins, below any header that sticks, and where it ends. */
  readonly from: number;
  readonly to: number;
  /** The room across that direction. */
  readonly breadth: number;
  readonly overflows: boolean;
}

/** The row from which all others are positioned: the current one, or else the first in view. */
export interface Anchor {
  readonly index: number;
  readonly offset: number;
  /** These three come from the last layout. An anchor that was just set has none of them. */
  readonly key?: unknown;
  readonly size?: number;
  readonly shape?: readonly unknown[];
}

/** How far the first item in view is followed, when there is no current one to say where it went. */
const FARTHEST = 1000;

export function indexOfAnchor(anchor: Anchor, source: RowSource): number {
  const { index, key, size } = anchor;
  for (let away = 0; size !== undefined && away <= FARTHEST; away++) {
    for (const each of [index + away, index - away])
      if (each >= 0 && each < source.count && Object.is(source.keyAt(each), key)) return each;
  }
  return index;
}

/** Keeps the same words at the view's start when a new width or theme wraps the text anew. */
export function rescaledOffset(anchor: Anchor, size: number, shape: readonly unknown[]): number {
  const isAlike = shape.every((each, at) => each === anchor.shape?.[at]);
  return isAlike || anchor.offset > 0
    ? anchor.offset
    : Math.round((anchor.offset * size) / (anchor.size ?? size));
}

/** Where a row that has just been chosen should begin. `shownAt` is where it was, if it was in view. */
export function chosenOffset(
  { offset }: CurrentRow,
  line: RowRange,
  shownAt: number | undefined,
  { first, end }: RowView,
  centre: number,
): number {
  if (typeof offset === "number") return offset;
  if (offset === "center") return centre;
  if (shownAt !== undefined) return shownAt;
  if (offset !== "nearest" && line.first !== end && line.end !== first) return centre;
  return line.first >= end ? Infinity : -Infinity;
}

/** How far the same items have scrolled from one view to the next, if any is in both. */
export function distanceBetween(before: RowView, after: RowView): number {
  const startIn = ({ lines }: RowView) =>
    lines.find(({ first }) => first === Math.max(before.first, after.first))?.start ?? NaN;
  return startIn(before) - startIn(after) || 0;
}
