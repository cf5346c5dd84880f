import { createMemo } from "solid-js";
import { createKeyLookup, type Keymap } from "../hosts/dom/keymap.js";
import type { Key } from "../engine/events/keys.js";
import type { View } from "./view.js";

/** The computer's keyboard, as the Screen reads it. */
export interface Keyboard {
  readonly keyFor: (hostKey: string) => Key | undefined;
  /** The keys that the author's keymap names. */
  readonly remapped: () => string[];
}

export function createKeyboard(props: { readonly keymap?: Keymap }, view: View): Keyboard {
  const lookup = createMemo(() => createKeyLookup(props.keymap, view.platform()));
  return { keyFor: (hostKey) => lookup()(hostKey), remapped: () => Object.keys(props.keymap ?? {}) };
}

/** The browser's shortcuts, which a Screen ignores too. AltGr reports Control and Alt together. */
export const isShortcut = (event: KeyboardEvent): boolean => event.metaKey || event.ctrlKey !== event.altKey;
