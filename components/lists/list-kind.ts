import type { Accessor, JSX } from "solid-js";
import type { ResponderProps } from "../../src/index.js";
import type { RowState } from "./list-props.js";
import type { Selection } from "./selection.js";

type Aria = ResponderProps["aria"];

/** What tells one kind of windowed list from another. */
export interface ListKind<Item> {
  component: string;
  role: string;
  aria?: (count: number) => Aria;
  rowRole: string;
  rowAria: (index: number, count: number, item: Item) => Aria;
  row: (item: Item, row: RowState) => JSX.Element;
  /** Stays above the rows, which leave `gutter` pixels free at their end. */
  title?: (gutter: Accessor<number>) => JSX.Element;
  groupBy?: Accessor<((item: Item) => unknown) | undefined>;
  sectionHeader?: (section: unknown) => JSX.Element;
  columns?: Accessor<number>;
  isRow?: Accessor<boolean>;
  highlight?: Accessor<boolean>;
  selection?: Selection;
  /** Digits and letters jump even if all the rows show. */
  alwaysJumps?: boolean;
}

export const optionAria = (index: number, count: number): Aria => ({ posinset: index + 1, setsize: count });
