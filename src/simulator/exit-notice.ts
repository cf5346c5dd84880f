import { createEffect } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { AppletRun } from "./applet-run.js";
import { element, icon } from "./element.js";
import { isShortcut, type Keyboard } from "./keyboard.js";

const POWER = "M12 3v9M7 6a8 8 0 1 0 10 0";

/** Fills the display once the applet has exited, and starts it again on any key. */
export function exitNotice(run: AppletRun, keyboard: Keyboard): HTMLElement {
  const node = element(
    "button",
    { type: "button", class: "srs-exit", hidden: () => !run.exit() },
    icon(POWER),
    element("strong", {}, "The applet has exited."),
    " ",
    element("span", {}, "Press any key to start it again."),
  );
  createEffect(() => run.exit()?.hadFocus && node.focus({ preventScroll: true }));

  listen(node, "click", run.restart);
  listen(node, "keydown", (event) => {
    // Tab, F5 and their like stay the browser's.
    if (isShortcut(event) || (event.key.length > 1 && !keyboard.keyFor(event.key))) return;
    event.preventDefault();
    // The key that closed the applet may still be down.
    if (!event.repeat) run.restart();
  });
  return node;
}
