import { type JSX } from "solid-js";
import { createStrictMemo, Responder } from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { readFunction } from "../behaviours/check-props.js";
import { checkedContent } from "./check-content.js";
import { optionAria } from "./list-kind.js";
import type { ListProps, RowState } from "./list-props.js";
import { createSelection, SelectionMark, type SelectionProps } from "./selection.js";
import { createWindowedList } from "./windowed-list.js";

export interface ListBoxProps<Item, ItemKey = Item, Section = unknown>
  extends ListProps<Item, ItemKey>, SelectionProps<ItemKey> {
  /** Returns an item's section, as a string or a number. Consecutive items of the same section share a header. Default: no sections. */
  groupBy?: (item: Item) => Section;
  /** Renders a section's sticky header. It gets what `groupBy` returned. Default: that value as text. */
  header?: (key: Section) => JSX.Element;
  /** Makes a grid with this many columns, up to 64. Default: 1. */
  columns?: number;
  /** Set to "row" for a horizontal list. It cannot be combined with `columns`. Default: "column". */
  direction?: "column" | "row";
  /** Set to `false` to remove the rows' padding, checkbox and focus highlight. Your content must then show focus itself. Default: true. */
  highlight?: boolean;
  /** Renders one item. Plain text stays on one line, and components can have any height. Default: the item as text. */
  children?: (item: Item, row: RowState) => JSX.Element;
}

const MOST_COLUMNS = 64;

function checkColumns({
  columns = 1,
  direction = "column",
}: {
  columns?: number;
  direction?: string;
}): number {
  if (direction !== "column" && direction !== "row")
    throw new Error(`<ListBox> got direction="${direction}". Give "column" or "row".`);
  if (!Number.isInteger(columns) || columns < 1 || columns > MOST_COLUMNS)
    throw new Error(`<ListBox> got columns={${columns}}. Give a whole number from 1 to ${MOST_COLUMNS}.`);
  if (columns > 1 && direction === "row")
    throw new Error('<ListBox> got both columns and direction="row". Give one of them.');
  return columns;
}

/** A virtual list of any length, which renders only the rows in view. It fills its window. */
export function ListBox<Item, ItemKey = Item, Section = unknown>(
  props: ListBoxProps<Item, ItemKey, Section>,
): JSX.Element {
  const { theme } = useComponent("ListBox");
  const selection = createSelection(props);
  const columns = createStrictMemo(() => checkColumns(props));
  const isRow = () => props.direction === "row";
  const highlight = () => props.highlight ?? true;
  const hasMarks = createStrictMemo(() => selection.isOn() && highlight());

  function content(item: Item, row: RowState): JSX.Element {
    const children = props.children ?? ((each: Item) => String(each));
    if (typeof children !== "function")
      throw new Error("<ListBox> got children that are not a function. Give {(item) => …}.");
    return checkedContent("<ListBox> got children", children(item, row));
  }

  function markedContent(item: Item, row: RowState): JSX.Element {
    const inCorner = columns() > 1;
    const mark = (
      <SelectionMark row={row} onAccent={row.focused && !props.isDisabled?.(item)} inCorner={inCorner} />
    );
    if (inCorner) return [content(item, row), mark];
    return (
      <Responder part direction="row" align="center" gap={theme().sizes.space}>
        {mark}
        <Responder part grow marquee="focused">
          {content(item, row)}
        </Responder>
      </Responder>
    );
  }

  const sectionHeader = (section: unknown) => (
    <Responder
      component="ListHeader"
      role="presentation"
      background="control"
      color="mutedText"
      bold
      lines={1}
      justify="center"
      fontSize={theme().sizes.smallFont}
      padding={{ horizontal: theme().sizes.space, vertical: theme().sizes.space / 4 }}
    >
      {props.header
        ? checkedContent("<ListBox> got a header", props.header(section as Section))
        : String(section)}
    </Responder>
  );

  return createWindowedList(
    {
      component: "ListBox",
      role: "listbox",
      aria: () => ({
        multiselectable: selection.isOn() || undefined,
        orientation: isRow() ? "horizontal" : undefined,
      }),
      rowRole: "option",
      rowAria: optionAria,
      row: (item, row) => (hasMarks() ? markedContent : content)(item, row),
      groupBy: () => readFunction("ListBox", "groupBy", props.groupBy),
      sectionHeader,
      columns,
      isRow,
      highlight,
      selection,
    },
    props,
  );
}
