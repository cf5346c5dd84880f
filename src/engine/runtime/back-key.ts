import type { Application } from "./application.js";

/** The `hostKey` of the clear that the right softkey stands in for. */
export const BACK_KEY = "GoBack";

/** For a handset with no clear key: the right softkey is clear unless something takes it. */
export function clearByRightSoftkey({ dispatcher, keypad, tree }: Application): void {
  dispatcher.handlers.register(tree.root, { events: "key", keys: ["soft-right"], builtIn: true }, (event) => {
    if (!event.repeat) keypad.tap("clear", BACK_KEY);
    return true;
  });
}
