import { createMemo, untrack, type Accessor } from "solid-js";

/**
 * A memo that checks props. A plain one that throws as it is created leaves the component running on `undefined`,
 * and the errors that follow replace the one that names the prop.
 */
export function createStrictMemo<Value>(read: () => Value): Accessor<Value> {
  untrack(read);
  const memo = createMemo(read);
  return memo;
}
