import type { JSX } from "solid-js";
import type { CommonProps } from "../../src/index.js";
import type { ValueProps } from "../behaviours/controlled.js";

/** What a row's content can ask of its row. Its properties are reactive. */
export interface RowState {
  /** The item's position in `items`. */
  readonly index: number;
  /** The row has focus. */
  readonly focused: boolean;
  /** The colour for secondary text, which stays readable when the row has focus. */
  readonly mutedColor: string;
}

/** What ListBox and Table share. Their value is the focused item's key. */
export interface ListProps<Item, ItemKey>
  extends Omit<CommonProps, "direction" | "align" | "justify" | "onScroll">, ValueProps<ItemKey> {
  /** An array or a store. Only the items in view are rendered. */
  items: readonly Item[] | undefined;
  /** What tells an item from the others, and stays the same when it is replaced. Default: the item. */
  getKey?: (item: Item) => ItemKey;
  /** The user chose this item. */
  onSelect?: (item: Item) => unknown;
  /** At most three rows lie below the view. It is called once per arrival, and again if the list has grown. */
  onEndReached?: () => unknown;
  /** Shown while there are no items. Default: "No items". */
  empty?: JSX.Element;
  /** Starts at the last item, and while it is there moves on to each new one, as a chat does. Default: false. */
  followEnd?: boolean;
  /** Whether left and right turn a page. Default: only when nothing around the list, such as Tabs, wants them. */
  pageKeys?: boolean;
  /** Space between the rows. Default: 0. */
  gap?: number;
}
