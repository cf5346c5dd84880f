import { createSignal } from "solid-js";
import { listen } from "../hosts/dom/listen.js";
import type { Key } from "../engine/events/keys.js";
import { holdsFocus } from "./focus.js";
import { isShortcut, type Keyboard } from "./keyboard.js";

/** Tells which of the handset's keys the keyboard holds down while focus is inside `display`. */
export function createHeldKeys(display: HTMLElement, keyboard: Keyboard): (key: Key) => boolean {
  // Keys are tracked by their physical code, since "#" may come up as "3" if Shift is released first.
  const [down, setDown] = createSignal<readonly { code: string; key: Key }[]>([]);
  const codeOf = (event: KeyboardEvent) => event.code || event.key;
  const without = (event: KeyboardEvent) => down().filter(({ code }) => code !== codeOf(event));
  const releaseAll = () => setDown([]);

  listen(display, "keydown", (event) => {
    const key = keyboard.keyFor(event.key);
    if (key && !isShortcut(event)) setDown([...without(event), { code: codeOf(event), key }]);
  });
  // macOS reports no releases while Command is down.
  listen(display, "keyup", (event) => setDown(event.key === "Meta" ? [] : without(event)));
  // Focus is nowhere for a moment whenever the focused element is replaced.
  listen(display, "focusout", () => queueMicrotask(() => holdsFocus(display) || releaseAll()));
  listen(window, "blur", releaseAll);
  listen(document, "visibilitychange", releaseAll);

  // eslint-disable-next-line solid/reactivity -- each key calls it from an effect of its own
  return (key) => down().some((held) => held.key === key);
}
