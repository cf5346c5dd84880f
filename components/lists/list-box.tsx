import type { JSX } from "solid-js";
import { checkedContent } from "./check-content.js";
import type { ListProps, RowState } from "./list-props.js";
import { createWindowedList, optionAria } from "./windowed-list.js";

export interface ListBoxProps<Item, ItemKey = Item> extends ListProps<Item, ItemKey> {
  /** Renders an item. Bare text is kept to one line; components may be of any height. Default: the item as text. */
  children?: (item: Item, row: RowState) => JSX.Element;
}

/** A list of any length, which fills its window. Only the rows in view exist. */
export function ListBox<Item, ItemKey = Item>(props: ListBoxProps<Item, ItemKey>): JSX.Element {
  function render(item: Item, row: RowState): JSX.Element {
    const children = props.children ?? ((each: Item) => String(each));
    if (typeof children !== "function")
      throw new Error("<ListBox> got children that are not a function. Give {(item) => …}.");
    return checkedContent("<ListBox> got children", children(item, row));
  }
  return createWindowedList(
    {
      component: "ListBox",
      role: "listbox",
      rowRole: "option",
      rowAria: optionAria,
      row: render,
    },
    props,
  );
}
