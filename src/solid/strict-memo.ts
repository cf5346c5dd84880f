import { createMemo, getOwner, untrack, type Accessor } from "solid-js";
import { throwIn } from "./internals.js";

/**
 * A memo that checks props. If `read` throws at first, so does the component. If it throws later, the error is
 * reported and the last good value stays, where a plain memo would never run again.
 */
export function createStrictMemo<Value>(read: () => Value): Accessor<Value> {
  const memo = createMemo((last: Value) => {
    try {
      return read();
    } catch (error) {
      throwIn(getOwner(), error);
      return last;
    }
  }, untrack(read));
  return memo;
}
