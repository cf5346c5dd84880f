import { createEffect, createMemo, createSignal, on, untrack, type Accessor } from "solid-js";
import { useTheme, type ResponderRef } from "../../src/index.js";
import {
  arrangeRows,
  scrollShares,
  topOf,
  type Arrangement,
  type RowMetrics,
  type ScrollShares,
} from "./arrange-rows.js";
import type { Cursor, Place, Source } from "./cursor.js";
import { assignSlots, slotShowing, type Slot } from "./slots.js";

/** The view once every row in it has been measured. */
export interface Settled extends Arrangement {
  readonly place: Place;
  readonly count: number;
  readonly height: number;
  /** Of the current row. */
  readonly rowHeight: number;
  readonly shares: ScrollShares | undefined;
}

export type View<Item> = ReturnType<typeof createView<Item>>;

const sameSlots = <Item>(a: Slot<Item>[], b: Slot<Item>[]) =>
  a.length === b.length && a.every((slot, index) => slot === b[index]);

/** The height of a slot's row, or 0 if it has none yet. */
function measure<Item>(slot: Slot<Item> | undefined): number {
  slot?.trackHeight?.();
  // The row itself answers for changes in this very update too.
  return untrack(() => slot?.row?.bounds.height ?? 0);
}

const showsEnd = (view: Settled) =>
  view.place.index === view.count - 1 && view.offset + view.rowHeight <= view.height;

/**
 * Decides which rows exist and where. All hangs on the current row and its distance from the top of the view, so
 * no sum of heights is kept. A row that has yet to be rendered is taken to be as low as a row can be; that renders
 * enough of them, and the next round of the same update measures them and drops the surplus.
 */
export function createView<Item>(
  props: { gap?: number; followEnd?: boolean },
  cursor: Cursor<Item>,
  viewport: Accessor<ResponderRef>,
) {
  const theme = useTheme();
  const [slots, setSlots] = createSignal<Slot<Item>[]>([], { equals: sameSlots });
  const [settled, setSettled] = createSignal<Settled>();
  const [rowWidth, setRowWidth] = createSignal(0);
  const [gutter, setGutter] = createSignal(0);
  const [round, nextRound] = createSignal(undefined, { equals: false });
  const gap = createMemo(() => {
    const given = props.gap ?? 0;
    return given > 0 && isFinite(given) ? Math.round(given) : 0;
  });
  let previous: Settled | undefined;
  /** Where the current row's top should lie: pixels, or midway. */
  let wanted: number | "centre" = "centre";
  let pinned = untrack(() => Boolean(props.followEnd));
  let seen: Place | undefined;
  /** The rows of earlier rounds, which are kept until all is measured so that the rounds end. */
  let draft: { first: number; last: number } | undefined;
  /** The circumstances in which the rows overflowed. The gutter stays while they do, even if it made the rows fit. */
  let overflowedIn: string | undefined;

  /** The items that `previous` holds for, unless a round has begun since. */
  let settledFor: Source<Item> | undefined;

  function noticePlace(place: Place, source: Source<Item>): void {
    const before = seen;
    seen = place;
    draft = undefined;
    if (!before) return;
    if (place.moved) {
      const shown = slotShowing(slots(), source.item(place.index), place.index);
      const isNext = previous && place.index === previous.last + 1;
      const isPrevious = previous && place.index === previous.first - 1;
      const entering = isNext ? Infinity : isPrevious ? -Infinity : "centre";
      wanted = place.offset ?? (shown ? shown.state.top : entering);
      if (!Object.is(place.key, before.key) || place.index !== before.index) pinned = wanted === -Infinity;
    } else if (!Object.is(place.key, before.key) && wanted !== "centre") wanted = Math.max(0, wanted);
  }

  function settle(place: Place, source: Source<Item>): void {
    const { width, height } = viewport().bounds;
    const { count } = source;
    const { row: lowest, space } = theme().sizes;
    const existing = untrack(slots);
    const heights = new Map<number, number>();
    const metrics: RowMetrics = {
      count,
      height,
      gap: gap(),
      heightOf(index) {
        const known = heights.get(index) ?? measure(slotShowing(existing, source.item(index), index));
        heights.set(index, known);
        return Math.max(lowest, known);
      },
    };

    const centre = Math.max(0, Math.round((height - metrics.heightOf(place.index)) / 2));
    const followsEnd = pinned && props.followEnd && place.index === count - 1;
    const rows = arrangeRows(
      metrics,
      place.index,
      followsEnd ? -Infinity : wanted === "centre" ? centre : wanted,
    );
    const shares = scrollShares(metrics, rows);

    const circumstances = [count, width, height, lowest].join();
    const measuredAt = untrack(rowWidth);
    if (shares && (measuredAt === width || count * lowest > height)) overflowedIn = circumstances;
    const room = overflowedIn === circumstances ? space / 2 + 3 : 0;
    setGutter(room);
    const resized = setRowWidth(Math.max(0, width - room)) !== measuredAt;

    const complete = !resized && range(rows.first, rows.last).every((index) => heights.get(index));
    const kept = complete ? rows : (draft ?? rows);
    const first = Math.min(rows.first, kept.first);
    const last = Math.max(rows.last, kept.last);
    const states = range(first, last).map((index) => ({
      item: source.item(index),
      index,
      top: topOf(metrics, place.index, rows.offset, index),
      current: index === place.index,
    }));
    const assigned = assignSlots(existing, source, states);
    setSlots(assigned.slots);
    if (resized || assigned.fresh) nextRound();
    draft = { first, last };
    if (!complete || assigned.fresh) return;

    draft = undefined;
    settledFor = source;
    publish(rows, place, { count, height, shares }, rows.offset, metrics.heightOf(place.index));
  }

  function publish(
    { first, last, top, bottom }: Arrangement,
    place: Place,
    { count, height, shares }: Pick<Settled, "count" | "height" | "shares">,
    offset: number,
    rowHeight: number,
  ): void {
    wanted = offset;
    previous = { first, last, top, bottom, offset, place, count, height, rowHeight, shares };
    pinned = showsEnd(previous);
    cursor.setShowsEnd(pinned || place.index < count - 1);
    setSettled(previous);
  }

  /** A move to a row that shows whole leaves every row where it is. Returns whether this was one. */
  function moveWithinView(place: Place): boolean {
    if (!previous || settledFor !== cursor.source() || !place.moved || pinned) return false;
    const from = slots()[previous.place.index - previous.first];
    const to = slots()[place.index - previous.first];
    if (!from || !to || to.state.top !== wanted) return false;
    const rowHeight = Math.max(theme().sizes.row, measure(to));
    if (wanted < 0 || wanted + rowHeight > previous.height) return false;
    for (const slot of [from, to]) {
      const { item, index, top } = slot.state;
      slot.set({ item, index, top, current: slot === to });
    }
    publish(previous, place, previous, wanted, rowHeight);
    return true;
  }

  createEffect(() => {
    round();
    const source = cursor.source();
    const place = untrack(cursor.place);
    settledFor = undefined;
    if (!place) {
      setSlots([]);
      setSettled(undefined);
      setGutter(0);
      return;
    }
    if (place !== seen) untrack(() => noticePlace(place, source));
    if (viewport().visible) settle(place, source);
  });

  createEffect(
    on(cursor.place, (place) => {
      if (!place || place === seen) return;
      noticePlace(place, cursor.source());
      if (!moveWithinView(place)) nextRound();
    }),
  );

  return {
    slots,
    settled,
    rowWidth,
    /** The room beside the rows for the scroll indicator. */
    gutter,
    /** Scrolls through a current row that is taller than the view. */
    scrollTo(offset: number): void {
      wanted = offset;
      pinned = false;
      nextRound();
    },
  };
}

function range(first: number, last: number): number[] {
  const indices: number[] = [];
  for (let index = first; index <= last; index++) indices.push(index);
  return indices;
}
