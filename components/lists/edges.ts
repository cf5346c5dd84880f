import { createEffect, on, type Accessor } from "solid-js";
import type { RowView } from "../../src/index.js";
import type { Cursor } from "./cursor.js";

/** Rows beyond the view, early enough for the next ones to arrive before the user does. */
const NEAR = 3;

/** Calls back when the view comes near an edge, and again if it is still near once the list has grown or been replaced. */
export function createEdgeWatch<Item>(
  view: Accessor<(RowView & { count: number }) | undefined>,
  cursor: Cursor<Item>,
  linesBeyond: (view: RowView, count: number) => number,
  onReached: () => void,
): void {
  let countWhenNear = 0;
  let generation: number | undefined;
  createEffect(
    on([view, cursor.isUntouched], ([now]) => {
      const before = countWhenNear;
      countWhenNear = now && linesBeyond(now, now.count) <= NEAR ? now.count : 0;
      const place = cursor.place();
      if (!place) return;
      // A new list of the same length may be the callback's own reload, so calling it again could loop for ever.
      const isNewList = place.generation !== generation && countWhenNear > 0 && countWhenNear !== before;
      generation = place.generation;
      if (countWhenNear > before || isNewList) onReached();
    }),
  );
}
