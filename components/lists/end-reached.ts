import { createEffect, on, type Accessor } from "solid-js";
import type { Settled } from "./view.js";

/** Rows beyond the view, early enough for the next ones to arrive before the user does. */
const NEAR = 3;

/** Calls back when the view comes near the end, and again if it is still near once the list has grown. */
export function watchEnd(settled: Accessor<Settled | undefined>, onReached: () => void): void {
  let countWhenNear = 0;
  createEffect(
    on(settled, (view) => {
      const before = countWhenNear;
      countWhenNear = view && view.count - 1 - view.last <= NEAR ? view.count : 0;
      if (countWhenNear > before) onReached();
    }),
  );
}
