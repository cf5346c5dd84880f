import { clamp } from "../../src/index.js";

export interface RowMetrics {
  readonly count: number;
  /** Of the view. */
  readonly height: number;
  readonly gap: number;
  readonly heightOf: (index: number) => number;
}

/** The rows that show. Distances are from the top of the view. */
export interface Arrangement {
  readonly first: number;
  readonly last: number;
  /** Of the first row: 0 or less. */
  readonly top: number;
  /** Of the last row. */
  readonly bottom: number;
  /** The top of the current row. */
  readonly offset: number;
}

function fillAround(
  { count, height, gap, heightOf }: RowMetrics,
  current: number,
  offset: number,
): Arrangement {
  let first = current;
  let last = current;
  let top = offset;
  let bottom = offset + heightOf(current);
  while (first > 0 && top - gap > 0) top -= gap + heightOf(--first);
  while (last < count - 1 && bottom + gap < height) bottom += gap + heightOf(++last);
  return { first, last, top, bottom, offset };
}

/**
 * Lays rows out around the current one, whose top lies as near to `wanted` as it can while the row shows whole
 * (or fills the view) and no room is wasted at either end. Rows out of view are never asked their height.
 */
export function arrangeRows(metrics: RowMetrics, current: number, wanted: number): Arrangement {
  const { count, height } = metrics;
  const spare = height - metrics.heightOf(current);
  let rows = fillAround(metrics, current, clamp(wanted, Math.min(0, spare), Math.max(0, spare)));
  if (rows.last === count - 1 && rows.bottom < height)
    rows = fillAround(metrics, current, rows.offset + height - rows.bottom);
  if (rows.first === 0 && rows.top > 0) rows = fillAround(metrics, current, rows.offset - rows.top);
  return rows;
}

/** The top of any row near the current one. */
export function topOf({ gap, heightOf }: RowMetrics, current: number, offset: number, index: number): number {
  let top = offset;
  for (let each = current; each < index; each++) top += heightOf(each) + gap;
  for (let each = index; each < current; each++) top -= heightOf(each) + gap;
  return top;
}

/** What share of the list shows, and how far through the rest it has scrolled. Both are counted in rows. */
export function scrollShares({ count, height, heightOf }: RowMetrics, rows: Arrangement) {
  const above = rows.first + Math.max(0, -rows.top) / heightOf(rows.first);
  const below = count - 1 - rows.last + Math.max(0, rows.bottom - height) / heightOf(rows.last);
  const unseen = above + below;
  return unseen > 0 ? { shown: 1 - unseen / count, passed: above / unseen } : undefined;
}

export type ScrollShares = NonNullable<ReturnType<typeof scrollShares>>;
