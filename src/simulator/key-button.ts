import { createSignal, onCleanup } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { ScreenRef } from "../hosts/dom/screen.js";
import type { Key } from "../engine/events/keys.js";
import { element, icon } from "./element.js";
import type { KeyFace } from "./key-faces.js";

const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 80;

/** What the handset's buttons call when they are pressed and released. */
export interface KeyWiring extends Pick<ScreenRef, "keyDown" | "keyUp" | "focus"> {
  /** Whether the keyboard holds this key down. */
  readonly isHeld: (key: Key) => boolean;
}

/** A key that is down for as long as a pointer presses it, and repeats meanwhile. */
export function keyButton(face: KeyFace, wiring: KeyWiring): HTMLButtonElement {
  const { key } = face;
  const [pointer, setPointer] = createSignal<number>();
  let repeatTimer: ReturnType<typeof setTimeout> | undefined;
  let wasPointerPressed = false;

  const node = element(
    "button",
    {
      type: "button",
      class: "srs-key",
      // Each of these keys has one on the computer's keyboard, so Tab skips them.
      tabindex: -1,
      "aria-label": face.name,
      "data-key": key,
      "data-down": () => pointer() !== undefined || wiring.isHeld(key),
    },
    face.icon ? icon(face.icon) : element("span", { class: "srs-digit" }, key),
  );
  if (face.letters) node.append(" ", element("span", { class: "srs-letters" }, face.letters));

  function repeat(): void {
    repeatTimer = setTimeout(repeat, REPEAT_INTERVAL);
    wiring.keyDown(key, { repeat: true });
  }

  function release(cancel: boolean): void {
    if (pointer() === undefined) return;
    clearTimeout(repeatTimer);
    setPointer(undefined);
    wiring.keyUp(key, { cancel });
  }

  listen(node, "pointerdown", (event) => {
    if (event.button !== 0 || pointer() !== undefined) return;
    // The browser captures a touch, so without this there is no pointerleave when the finger slides off.
    if ("hasPointerCapture" in node && node.hasPointerCapture(event.pointerId))
      node.releasePointerCapture(event.pointerId);
    wasPointerPressed = true;
    setPointer(event.pointerId);
    repeatTimer = setTimeout(repeat, REPEAT_DELAY);
    wiring.focus();
    wiring.keyDown(key);
  });
  for (const type of ["pointerup", "pointercancel", "pointerleave"] as const) {
    listen(node, type, (event) => event.pointerId === pointer() && release(type !== "pointerup"));
  }
  listen(window, "blur", () => release(true));
  listen(document, "visibilitychange", () => release(true));
  // A long touch would open the browser's menu.
  listen(node, "contextmenu", (event) => pointer() !== undefined && event.preventDefault());
  onCleanup(() => clearTimeout(repeatTimer));

  // A screen reader clicks with no pointer going down first.
  listen(node, "click", (event) => {
    const wasPressed = wasPointerPressed && event.detail > 0;
    wasPointerPressed = false;
    if (wasPressed) return;
    wiring.keyDown(key);
    wiring.keyUp(key);
  });
  return node;
}
