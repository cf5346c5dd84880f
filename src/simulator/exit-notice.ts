import { createEffect } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { AppletRun } from "./applet-run.js";
import { displayNotice } from "./display-notice.js";
import { isShortcut, type Keyboard } from "./keyboard.js";

const POWER = "M12 3v9M7 6a8 8 0 1 0 10 0";

/** Fills the display once the applet has exited, and starts it again on any key. */
export function exitNotice(run: AppletRun, keyboard: Keyboard): HTMLElement {
  const node = displayNotice({
    icon: POWER,
    title: "The applet has exited.",
    hint: "Press any key to start it again.",
    isShown: run.exit,
    onClick: run.restart,
  });
  createEffect(() => run.exit()?.hadFocus && node.focus({ preventScroll: true }));

  listen(node, "keydown", (event) => {
    // Keys such as Tab and F5 are left to the browser.
    if (isShortcut(event) || (event.key.length > 1 && !keyboard.keyFor(event.key))) return;
    event.preventDefault();
    // The key that closed the applet may still be down.
    if (!event.repeat) run.restart();
  });
  return node;
}
