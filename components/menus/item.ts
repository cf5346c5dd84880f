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

/** What MenuItem and Submenu ask a menu to draw. */
export interface ItemProps extends ItemLookProps, Pick<ResponderProps, "aria" | "selectLabel"> {
  component: string;
  menu: Menu;
  checked?: boolean;
  /** Shown at the end of a row. */
  mark?: IconSource;
  choose: () => void;
  keys?: KeyTable;
  children?: JSX.Element;
}

/** What rows and cells share. `shortcut` is the key that chooses the item. */
export function createItem(props: ItemProps, shortcut: () => Key | undefined) {
  const theme = useTheme();
  const word = useWords(CORE_WORDS);
  const [self, setSelf] = createResponderRef(props);

  /** The colour that `resting` gives way to on a focused or disabled item. */
  function ink(resting: "text" | "mutedText" | "accent"): string {
    const { colors } = theme();
    return self().focused ? colors.onAccent : self().enabled ? colors[resting] : colors.disabledText;
  }

  /** The props of the item's responder that come after the author's. */
  const behaviour: ResponderProps = {
    focusable: true,
    ref(item) {
      setSelf(item);
      createRenderEffect(() => {
        const key = shortcut();
        if (!key) return;
        const entry = { key, item, choose: () => props.choose() };
        props.menu.shortcuts.add(entry);
        onCleanup(() => props.menu.shortcuts.delete(entry));
      });
    },
    get role() {
      return props.checked === undefined ? "menuitem" : "menuitemcheckbox";
    },
    get aria() {
      return { checked: props.checked, description: props.hint, keyshortcuts: shortcut(), ...props.aria };
    },
    get selectLabel() {
      return props.selectLabel ?? word("select");
    },
    get keys(): KeyTable {
      return { ...props.keys, select: ({ repeat }) => repeat || (props.choose(), true) };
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
