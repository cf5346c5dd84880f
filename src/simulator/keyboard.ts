import { createMemo } from "solid-js";
import { createKeyLookup, type Keymap } from "../hosts/dom/keymap.js";
import type { Key } from "../engine/events/keys.js";
import type { Settings } from "./settings.js";

/** The computer's keyboard, as the Screen reads it. */
export interface Keyboard {
  readonly keyFor: (hostKey: string) => Key | undefined;
  /** The keys that the author's keymap names. */
  readonly remapped: () => string[];
}

export function createKeyboard(props: { readonly keymap?: Keymap }, settings: Settings): Keyboard {
  const lookup = createMemo(() => createKeyLookup(props.keymap, settings.platform()));
  return { keyFor: (hostKey) => lookup()(hostKey), remapped: () => Object.keys(props.keymap ?? {}) };
}

/** Whether a key is a browser shortcut, which a Screen ignores too. Control with Alt is AltGr, which types a character. */
export const isShortcut = (event: KeyboardEvent): boolean => event.metaKey || event.ctrlKey !== event.altKey;
