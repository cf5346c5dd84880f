import { createEffect, on, type Accessor } from "solid-js";
import type { Settled } from "./view.js";

/** Rows beyond the view, early enough for the next ones to arrive before the user does. */
const NEAR = 3;

/** Calls back when the view comes near the end, and again if it is still near once the list has grown or been replaced. */
export function watchEnd(settled: Accessor<Settled | undefined>, onReached: () => void): void {
  let countWhenNear = 0;
  let generation = 0;
  createEffect(
    on(settled, (view) => {
      const before = countWhenNear;
      countWhenNear = view && view.count - 1 - view.last <= NEAR ? view.count : 0;
      if (!view) return;
      // Of the same length, it may be the callback's own reload, and another call would never end.
      const isNewList = view.place.generation !== generation && countWhenNear > 0 && countWhenNear !== before;
      generation = view.place.generation;
      if (countWhenNear > before || isNewList) onReached();
    }),
  );
}
