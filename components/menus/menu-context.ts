import { createContext, useContext, type JSX } from "solid-js";
import type { EventHandler, Key, ResponderRef } from "../../src/index.js";
import type { ItemKind, ItemLookProps } from "./item.js";

export interface Shortcut {
  readonly key: Key;
  readonly item: ResponderRef;
  choose(): void;
}

/** What a menu offers its items. */
export interface Menu {
  readonly shortcuts: Set<Shortcut>;
  /** Draws an item: as a row, or in a grid as a cell. */
  readonly createItem: (props: ItemLookProps, kind: ItemKind) => JSX.Element;
  /** Called after an item's `onSelect`. */
  onChosen?(): void;
}

export const MenuContext = createContext<Menu>();

export function useMenu(component: string): Menu {
  const menu = useContext(MenuContext);
  if (!menu) throw new Error(`<${component}> is outside a menu. Put it in a <TextMenu>, or use a <Button>.`);
  return menu;
}

/** A key handler that chooses the item whose `accessKey` was pressed. */
export const chooseByShortcut =
  (menu: Menu): EventHandler<"key"> =>
  ({ key, repeat }) => {
    const shortcut = Array.from(menu.shortcuts).find(
      (each) => each.key === key && each.item.visible && each.item.enabled,
    );
    if (shortcut && !repeat) {
      shortcut.item.focus();
      shortcut.choose();
    }
    return shortcut !== undefined;
  };
