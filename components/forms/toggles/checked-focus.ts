import { createEffect, createSignal, type Accessor } from "solid-js";
import type { ResponderRef } from "../../../src/index.js";

/** Makes focus in a radio group start on the checked button. It never takes focus from another control. */
export function createCheckedFocus(group: Accessor<ResponderRef>) {
  /** The user is moving among the buttons, so a new value must not move focus. */
  let isBrowsing = false;
  const [awaited, setAwaited] = createSignal<ResponderRef>();

  createEffect(() => {
    const button = awaited();
    if (!button?.focused) return;
    setAwaited();
    // A window that opens with the whole group below its view stays at its top, as for any control.
    const view = button.scrollParent?.screenBounds;
    if (view && group().screenBounds.y < view.y + view.height) button.scrollIntoView();
  });

  return {
    /** `holder` is the responder in whose JSX the button stands, which may be a Row inside the group. */
    prefer: (button: ResponderRef, holder: ResponderRef): void => {
      if (isBrowsing) return;
      button.preferFocus();
      if (holder !== group()) holder.preferFocus();
      setAwaited(button);
    },
    onEvent: ({ type }: { type: "key" | "pointer-down" | "blur" }): void => {
      isBrowsing = type !== "blur";
    },
  };
}
