import { createRenderEffect, onCleanup, type JSX } from "solid-js";
import {
  CORE_WORDS,
  createResponderRef,
  useTheme,
  useWords,
  type CommonProps,
  type Key,
  type KeyTable,
  type ResponderProps,
} from "../../src/index.js";
import type { IconSource } from "../icons/icon.js";
import type { Menu } from "./menu-context.js";

export interface ItemLookProps extends CommonProps {
  /** A key that chooses it at once, from anywhere in the menu. It is shown before the text. Default: none. */
  accessKey?: Key;
  /** Shown before the text, or in a grid above it. Default: none. */
  icon?: IconSource;
  /** A short note after the text, such as a count or a setting's value. Default: none. */
  hint?: string;
}

/** What MenuItem and Submenu add to their authors' props. The two stay apart, since merging is most of an item's cost. */
export interface ItemKind {
  readonly component: string;
  readonly menu: Menu;
  readonly choose: () => void;
  readonly content: () => JSX.Element;
  readonly checked?: () => boolean | undefined;
  /** Shown at the end of a row. */
  readonly mark?: () => IconSource | undefined;
  readonly aria?: () => ResponderProps["aria"];
  readonly selectLabel?: () => string;
  readonly keys?: () => KeyTable;
}

/** What rows and cells share. `shortcut` is the key that chooses the item. */
export function createItem(props: ItemLookProps, kind: ItemKind, shortcut: () => Key | undefined) {
  const theme = useTheme();
  const word = useWords(CORE_WORDS);
  const [self, setSelf] = createResponderRef(props);

  /** The colour that `resting` gives way to on a focused or disabled item. */
  function ink(resting: "text" | "mutedText" | "accent"): string {
    const { colors } = theme();
    return self().focused ? colors.onAccent : self().enabled ? colors[resting] : colors.disabledText;
  }

  const ownKeys: KeyTable = { select: ({ repeat }) => repeat || (kind.choose(), true) };

  /** The props of the item's responder that come after the author's. */
  const behaviour: ResponderProps = {
    component: kind.component,
    focusable: true,
    ref(item) {
      setSelf(item);
      createRenderEffect(() => {
        const key = shortcut();
        if (!key) return;
        const entry = { key, item, choose: kind.choose };
        kind.menu.shortcuts.add(entry);
        onCleanup(() => kind.menu.shortcuts.delete(entry));
      });
    },
    get role() {
      return kind.checked?.() === undefined ? "menuitem" : "menuitemcheckbox";
    },
    get aria() {
      return Object.assign(
        { checked: kind.checked?.(), description: props.hint, keyshortcuts: shortcut() },
        kind.aria?.(),
      );
    },
    get selectLabel() {
      return kind.selectLabel?.() ?? word("select");
    },
    get keys(): KeyTable {
      return kind.keys ? { ...kind.keys(), ...ownKeys } : ownKeys;
    },
    get radius() {
      return theme().sizes.radius;
    },
    get background() {
      return self().focused ? theme().colors.accent : undefined;
    },
    get color() {
      return ink("text");
    },
  };
  return { theme, self, ink, behaviour };
}
