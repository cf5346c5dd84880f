import { onCleanup, type Accessor } from "solid-js";
import {
  useApplication,
  useLocale,
  type KeyEvent,
  type KeyTable,
  type ResponderRef,
} from "../../src/index.js";
import type { Cursor } from "./cursor.js";
import { pageStep, rowStep } from "./steps.js";
import type { View } from "./view.js";

/** A list's arrows. One that has nowhere to go is left to whatever is around the list. */
export function createListKeys<Item>(
  props: { pageKeys?: boolean },
  cursor: Cursor<Item>,
  view: View<Item>,
  list: Accessor<ResponderRef>,
): KeyTable {
  const application = useApplication();
  const locale = useLocale();

  function take(stepFrom: typeof rowStep, forward: boolean): boolean {
    const settled = view.settled();
    const place = cursor.place();
    if (!settled || !place) return false;
    // A click that a controlled list refused has left focus on another row.
    const row = view.slots().find((slot) => slot.state.current)?.row;
    if (settled.place === place && row && !row.focused) {
      row.focus();
      return true;
    }
    // The view is behind the cursor if this very update has already moved it or changed the items.
    const { count } = cursor.source();
    const step =
      settled.place === place
        ? stepFrom(settled, forward)
        : rowStep({ ...settled, place, count, offset: 0, rowHeight: 0 }, forward);
    if (!step) return false;
    if ("scrollTo" in step) view.scrollTo(step.scrollTo);
    else cursor.moveTo(step.index, step.offset);
    return true;
  }

  const turnPage = ({ key }: KeyEvent) =>
    take(pageStep, (key === "right") === (locale().direction === "ltr"));

  // At the root, so that Tabs and every other handler around the list come first.
  onCleanup(
    application.root.registerHandler({ events: "key", keys: ["left", "right"], builtIn: true }, (event) => {
      if (props.pageKeys !== undefined || !list().focused) return false;
      return application.moveFocus(event.key === "left" ? "left" : "right") || turnPage(event);
    }),
  );

  return {
    up: () => take(rowStep, false),
    down: () => take(rowStep, true),
    left: (event) => props.pageKeys && turnPage(event),
    right: (event) => props.pageKeys && turnPage(event),
  };
}
