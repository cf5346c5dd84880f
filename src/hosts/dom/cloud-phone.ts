import type { Application } from "../../engine/runtime/application.js";
import { clearByRightSoftkey } from "../../engine/runtime/back-key.js";
import { listen } from "./listen.js";
import type { Mirror } from "./mirror.js";
import { closeApp, detectPlatform } from "./platform.js";

const ENTRY = "solidResponder";

const entryOf = (state: unknown) => (Object(state) as Record<string, unknown>)[ENTRY];

/** A client without the `back` event only goes back in history, so the applet stands on a second entry. */
function catchHistory(takeBack: () => boolean): void {
  const marked = (entry: string) => ({ ...(history.state as object | null), [ENTRY]: entry });
  if (entryOf(history.state) !== "front") {
    history.replaceState(marked("behind"), "");
    history.pushState(marked("front"), "");
  }
  listen(window, "popstate", () => {
    if (entryOf(history.state) !== "behind") return;
    // Chromium's Back skips an entry from which a script has pushed another unasked, so this pushes none.
    if (takeBack()) history.forward();
    else history.back();
  });
  // A client may refuse to close the page, and the user may then go on with the applet.
  listen(window, "keydown", () => entryOf(history.state) === "behind" && history.forward());
}

/** Cloud Phone's right softkey arrives as a `back` event, and stands in for the clear key that it lacks. */
export function connectBack(
  mirror: Mirror,
  application: Application,
  onExit: () => (() => void) | undefined,
): void {
  const { keypad, lifecycle } = application;
  /** The event's default is under way, and its step back in history is no second press. */
  let isLeaving = false;
  clearByRightSoftkey(application);

  /** Returns whether the page is to stay. */
  function takeBack(): boolean {
    if (!mirror.hasFocus && document.activeElement !== document.body) return false;
    keypad.tap("soft-right");
    // Leaving the page is right only if the applet has stopped and has no other way out.
    return !lifecycle.stopped || (onExit() ?? closeApp) !== closeApp;
  }

  listen(window, "back", (event) => {
    if (!event.defaultPrevented && takeBack()) event.preventDefault();
    isLeaving = !event.defaultPrevented;
  });
  // A page that only imitates the handset keeps its history to itself.
  if (detectPlatform() === "cloud-phone") catchHistory(() => !isLeaving && takeBack());
}
