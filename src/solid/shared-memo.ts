import { createEffect, createMemo, createSignal, on, type Accessor } from "solid-js";

/**
 * A memo for what every component reads, such as the theme. When a transition ends, Solid does not tell those who
 * began to read while it was pending, as a row that has just got focus does. This tells them.
 */
export function createSharedMemo<Value>(compute: () => Value): Accessor<Value> {
  const [track, renew] = createSignal(undefined, { equals: false });
  let newest: Value;
  let gaveOlder = false;
  const memo = createMemo(() => (track(), (newest = compute())), undefined, { equals: false });
  createEffect(
    on(memo, () => {
      if (!gaveOlder) return;
      gaveOlder = false;
      renew();
    }),
  );
  return () => {
    const value = memo();
    if (value !== newest) gaveOlder = true;
    return value;
  };
}
