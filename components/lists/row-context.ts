import { createComputed, createMemo, createSelector, on, onCleanup, type Accessor } from "solid-js";
import { CORE_WORDS, useWords, type ResponderRef } from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { TOGGLE_WORDS } from "../forms/toggles/words.js";
import type { Cursor } from "./cursor.js";
import type { ListKind } from "./list-kind.js";
import type { ListProps } from "./list-props.js";
import type { RowContext } from "./list-row.js";

/** Joins a list's rows to its cursor and its props. `regroup` is called when a row's item has changed its section. */
export function createRowContext<Item, ItemKey>(
  kind: ListKind<Item>,
  props: ListProps<Item, ItemKey>,
  cursor: Cursor<Item>,
  regroup: () => void,
): [context: RowContext<Item>, recoverFocus: () => boolean] {
  const { theme, guard } = useComponent(kind.component);
  const word = useWords({ ...CORE_WORDS, ...TOGGLE_WORDS });
  const count = createMemo(() => cursor.source().count);
  const isCurrent = createSelector(() => cursor.place()?.index);
  const keyOf = (item: Item) => (props.getKey ? props.getKey(item) : item);
  const selection = () => (kind.selection?.isOn() ? kind.selection : undefined);
  const isSelected = (item: Item) => selection()?.has(keyOf(item)) ?? false;
  const isDisabled = (item: Item) => Boolean(props.isDisabled?.(item));
  const rows = new Map<ResponderRef, Accessor<number>>();
  /** The row that a click gave focus, and what was current then. */
  let clicked: { row: ResponderRef; place: unknown } | undefined;

  function recoverFocus(): boolean {
    const place = cursor.place();
    const wasRefused = clicked?.row.focused && clicked.place === place;
    clicked = undefined;
    if (wasRefused) rows.forEach((index, row) => index() === place?.index && row.focus());
    return Boolean(wasRefused);
  }

  const context: RowContext<Item> = {
    theme,
    role: kind.rowRole,
    render: kind.row,
    highlight: () => kind.highlight?.() ?? true,
    isDisabled,
    isCurrent,
    isSelected,
    aria: (item, index) => ({
      selected: selection() ? isSelected(item) : isCurrent(index),
      disabled: isDisabled(item) || undefined,
      ...kind.rowAria(index, count(), item),
    }),
    selectLabel(item) {
      if (isDisabled(item)) return undefined;
      if (selection()) return word(isSelected(item) ? "checkboxUncheck" : "checkboxCheck");
      return props.onSelect && word("select");
    },
    onCreate(row, item, index) {
      rows.set(row, index);
      onCleanup(() => rows.delete(row));
      if (!kind.groupBy?.()) return;
      const section = createMemo(() => kind.groupBy?.()?.(item()));
      createComputed(on(section, regroup, { defer: true }));
    },
    onFocus(row, index) {
      const place = cursor.place();
      if (index === place?.index || index >= count()) return;
      clicked = { row, place };
      cursor.moveTo(index);
    },
    onSelect(item, isRepeat) {
      if (!selection() && !props.onSelect) return false;
      if (!isRepeat && !isDisabled(item))
        guard(() => (selection() ? selection()?.toggle(keyOf(item)) : props.onSelect?.(item)));
      return true;
    },
  };
  return [context, recoverFocus];
}
