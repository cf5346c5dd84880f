import type { Key } from "../../engine/events/keys.js";
import type { Keypad } from "../../engine/runtime/keypad.js";
import type { PaceKey } from "./key-pacing.js";
import { listen } from "./listen.js";
import { isTextElement } from "./text-element.js";

/** The key code of a key that an IME has taken. Safari marks the Enter that ends a composition in no other way. */
const IME_KEY_CODE = 229;

/** Feeds the keyboard events that reach an element to a keypad. Returns the function that lets go of all keys. */
export function connectKeyboard(
  element: HTMLElement,
  keypad: Keypad,
  keyFor: (hostKey: string) => Key | undefined,
  pace: PaceKey,
) {
  // By physical key, since "#" may come up as "3" if Shift is released first.
  const down = new Map<string, Key>();
  let spaceTarget: EventTarget | null | undefined;
  const physicalKey = (event: KeyboardEvent) => event.code || event.key;

  function releaseAll(): void {
    down.clear();
    keypad.releaseAll();
  }

  listen(element, "keydown", (event) => {
    // AltGr reports Control and Alt together, and some layouts need it for "#".
    if (event.metaKey || event.ctrlKey !== event.altKey || event.isComposing) return;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- see IME_KEY_CODE
    if (event.keyCode === IME_KEY_CODE) return;
    const key = keyFor(event.key);
    if (!key) {
      if (event.key.length !== 1) return;
      // A space that is not cancelled would click the mirror's focused button.
      const isUsed = pace(event, () => keypad.type(event.key));
      if (event.key === " ") spaceTarget = isUsed ? undefined : event.target;
      if (isUsed) event.preventDefault();
      return;
    }
    // With Shift, an arrow selects text and Enter breaks a line.
    if (event.shiftKey && isTextElement(event.target) && /^(Arrow|Enter)/.test(event.key)) return;
    // Not every source of events marks its repeats.
    const repeat = event.repeat || (Boolean(event.code) && down.get(event.code) === key);
    down.set(physicalKey(event), key);
    const outcome = pace({ isTrusted: event.isTrusted, repeat }, () => keypad.down(key, repeat, event.key));
    // Left alone, Backspace would leave a KaiOS app, Enter or space would click the mirror and an arrow would scroll the page.
    const isOurs = /^(clear|select|up|down|left|right|soft-)/.test(key) || event.key === " ";
    if (outcome === "handled" || (outcome === "unhandled" && isOurs)) event.preventDefault();
  });

  listen(element, "keyup", (event) => {
    // macOS reports no releases while Command is down.
    if (event.key === "Meta") return releaseAll();
    // It clicks as it comes up, which may be on a button that has taken focus since.
    if (event.key === " " && event.target !== spaceTarget) event.preventDefault();
    const key = down.get(physicalKey(event));
    down.delete(physicalKey(event));
    if (key) keypad.up(key);
  });

  return releaseAll;
}
