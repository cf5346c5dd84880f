import { createEffect, createRenderEffect, createRoot, untrack, type Accessor } from "solid-js";
import { onDispose } from "../../src/index.js";
import { hasSameValue } from "./controlled.js";

/**
 * Has a field report what is half typed when it is removed. `finisher` gives the function that does so, if there is
 * anything to report. It runs after the update, since reading a memo while Solid disposes of its owner is unsafe.
 */
export function commitOnDispose(
  props: { value?: unknown },
  finisher: Accessor<(() => void) | undefined>,
): void {
  let last: { finish: () => void; over: unknown } | undefined;
  createRenderEffect(() => {
    const finish = finisher();
    last = finish && { finish, over: props.value };
  });

  onDispose(() => {
    if (!last) return;
    const { finish, over } = last;
    createRoot((dispose) => {
      createEffect(() => {
        // The same update may have given the field a new value.
        untrack(() => hasSameValue(props, over) && finish());
        dispose();
      });
    }, null);
  });
}
