import { createEffect, on } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { HandsetState } from "./device-controls.js";
import { displayNotice } from "./display-notice.js";
import { holdsFocus, leaveFocusAlone } from "./focus.js";
import { isShortcut, type Keyboard } from "./keyboard.js";

const RECEIVER = "M5 4h4l2 5-2.5 1.5a11 11 0 0 0 5 5L15 13l5 2v4a2 2 0 0 1-2 2A16 16 0 0 1 3 6a2 2 0 0 1 2-2";

/** Covers the applet for as long as the call lasts. */
export function callNotice(device: HandsetState): HTMLElement {
  const node = displayNotice({
    icon: RECEIVER,
    title: "In a call",
    hint: "The applet is suspended. Enter or Escape hangs up.",
    isShown: device.inCall,
    onClick: () => device.setInCall(false),
  });
  node.classList.add("srs-call");
  leaveFocusAlone(node);
  return node;
}

interface CallParts {
  readonly root: HTMLElement;
  readonly display: HTMLElement;
  readonly keyboard: Keyboard;
  readonly focusApplet: () => void;
}

/** Lets the keyboard hang up, and keeps its keys from the applet meanwhile. */
export function connectCallKeys(
  device: HandsetState,
  { root, display, keyboard, focusApplet }: CallParts,
): void {
  createEffect(on(device.inCall, (inCall) => inCall && !holdsFocus(root) && focusApplet()));

  function onKeyDown(event: KeyboardEvent): void {
    if (!device.inCall() || isShortcut(event)) return;
    // In the panel, Enter presses the button that has focus.
    if (!holdsFocus(display) && event.key !== "Escape") return;
    const hangsUp = /^(Enter|Escape)$/.test(event.key) || keyboard.keyFor(event.key) === "end";
    // The browser would go on editing a field behind the call.
    if (!hangsUp && !/^(.|Backspace|Delete)$/u.test(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (hangsUp && !event.repeat) device.setInCall(false);
  }
  listen(root, "keydown", onKeyDown, true);
}
