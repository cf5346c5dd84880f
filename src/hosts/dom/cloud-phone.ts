import type { Application } from "../../engine/runtime/application.js";
import { clearByRightSoftkey } from "../../engine/runtime/back-key.js";
import { listen } from "./listen.js";
import type { Mirror } from "./mirror.js";
import { closeApp } from "./platform.js";

/** Cloud Phone's right softkey arrives as a `back` event, and stands in for the clear key that it lacks. */
export function connectBack(
  mirror: Mirror,
  application: Application,
  onExit: () => (() => void) | undefined,
): void {
  const { keypad, lifecycle } = application;
  clearByRightSoftkey(application);

  listen(window, "back", (event) => {
    const isElsewhere = !mirror.hasFocus && document.activeElement !== document.body;
    if (event.defaultPrevented || isElsewhere) return;
    keypad.tap("soft-right");
    // The event's default leaves the page, which is right only if the applet has stopped and has no other way out.
    if (!lifecycle.stopped || (onExit() ?? closeApp) !== closeApp) event.preventDefault();
  });
}
