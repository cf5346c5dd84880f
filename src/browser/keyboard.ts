import type { Key } from "../events/keys.js";
import type { Keypad } from "../runtime/keypad.js";
import { listen } from "./listen.js";

/** Feeds the keyboard events that reach an element to a keypad. Returns the function that lets go of all keys. */
export function connectKeyboard(
  element: HTMLElement,
  keypad: Keypad,
  keyFor: (hostKey: string) => Key | undefined,
) {
  // By physical key, since "#" may come up as "3" if Shift is released first.
  const down = new Map<string, Key>();
  const physicalKey = (event: KeyboardEvent) => event.code || event.key;

  function releaseAll(): void {
    down.clear();
    keypad.releaseAll();
  }

  listen(element, "keydown", (event) => {
    // AltGr reports Control and Alt together, and some layouts need it for "#".
    if (event.metaKey || event.ctrlKey !== event.altKey || event.isComposing) return;
    const key = keyFor(event.key);
    if (!key) return;
    // Not every source of events marks its repeats.
    const repeat = event.repeat || (Boolean(event.code) && down.get(event.code) === key);
    down.set(physicalKey(event), key);
    const outcome = keypad.down(key, repeat);
    // Left alone, Backspace would leave a KaiOS app, Enter would click the mirror and an arrow would scroll the page.
    const isOurs = /^(clear|select|up|down|left|right|soft-)/.test(key);
    if (outcome === "handled" || (outcome === "unhandled" && isOurs)) event.preventDefault();
  });

  listen(element, "keyup", (event) => {
    // macOS reports no releases while Command is down.
    if (event.key === "Meta") return releaseAll();
    const key = down.get(physicalKey(event));
    down.delete(physicalKey(event));
    if (key) keypad.up(key);
  });

  return releaseAll;
}
