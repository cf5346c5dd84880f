import type { JSX } from "solid-js";
import type { CommonProps } from "../../src/index.js";
import type { ValueProps } from "../behaviours/controlled.js";
import type { ListRef } from "./list-ref.js";

/** What a row's content can ask of its row. Its properties are reactive. */
export interface RowState {
  /** The item's position in `items`. */
  readonly index: number;
  /** The row has focus. */
  readonly focused: boolean;
  /** Its key is in the list's `selection`. */
  readonly selected: boolean;
  /** The colour for secondary text, which stays readable when the row has focus. */
  readonly mutedColor: string;
}

/** What ListBox and Table share. Their value is the focused item's key. */
export interface ListProps<Item, ItemKey>
  extends Omit<CommonProps, "direction" | "align" | "justify" | "ref">, ValueProps<ItemKey> {
  /** Receives the list's handle. */
  ref?: Partial<ListRef<ItemKey>> | ((ref: ListRef<ItemKey>) => void);
  /** An array or a store. Only the items in view are rendered. */
  items: readonly Item[] | undefined;
  /** What tells an item from the others, and stays the same when it is replaced. Default: the item. */
  getKey?: (item: Item) => ItemKey;
  /** The text whose beginning digits and letters jump to. Default: the item, if it is a string or a number. */
  getText?: (item: Item) => string;
  /** Greys an item's row, which focus then passes over. Default: none is. */
  isDisabled?: (item: Item) => boolean | undefined;
  /** The user chose this item. */
  onSelect?: (item: Item) => unknown;
  /** At most three rows lie below the view. It is called once per arrival, and again if the list has grown. */
  onEndReached?: () => unknown;
  /** The same for the start, as when a chat loads older messages. */
  onStartReached?: () => unknown;
  /** Shown while there are no items. Default: "No items". */
  empty?: JSX.Element;
  /** Starts at the last item, and while it is there moves on to each new one, as a chat does. Default: false. */
  followEnd?: boolean;
  /** Where the rows lie while they do not fill the list. Default: "start", or "end" with `followEnd`. */
  justify?: "start" | "center" | "end";
  /** At either end an arrow goes round to the other, unless a control lies that way. Default: false. */
  loop?: boolean;
  /** Whether left and right turn a page. Default: only when nothing around the list, such as Tabs, wants them. */
  pageKeys?: boolean;
  /** Space between the rows. Default: 0. */
  gap?: number;
}
