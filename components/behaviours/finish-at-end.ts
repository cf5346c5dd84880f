import { createEffect, createRenderEffect, createRoot, untrack, type Accessor } from "solid-js";
import { onEnd } from "../../src/index.js";

/**
 * Has a field report what is half typed when it is removed. `finisher` gives the function that does so, if there is
 * anything to report. It runs after the update, since reading a memo while Solid disposes of its owner is unsafe.
 */
export function finishAtEnd(props: { value?: unknown }, finisher: Accessor<(() => void) | undefined>): void {
  let last: { finish: () => void; over: unknown } | undefined;
  const valueNow = () => props.value?.valueOf();
  createRenderEffect(() => {
    const finish = finisher();
    last = finish && { finish, over: valueNow() };
  });

  /** The same update may have given the field a new value, or taken away the item that it edited. */
  function isStillWanted(over: unknown): boolean {
    try {
      return Object.is(valueNow(), over);
    } catch {
      return false;
    }
  }

  onEnd(() => {
    if (!last) return;
    const { finish, over } = last;
    createRoot((dispose) => {
      createEffect(() => {
        untrack(() => isStillWanted(over) && finish());
        dispose();
      });
    }, null);
  });
}
