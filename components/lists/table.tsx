import { For, type JSX } from "solid-js";
import { createStrictMemo, Responder, useTheme } from "../../src/index.js";
import { useComponent } from "../behaviours/component.js";
import { checkArray } from "../behaviours/check-props.js";
import { checkedContent } from "./check-content.js";
import type { ListProps, RowState } from "./list-props.js";
import { createWindowedList } from "./windowed-list.js";

export interface TableColumn<Item> {
  /** The column's heading. */
  title: string;
  /** Renders the cell for one item. Plain text stays on one line, and scrolls sideways in the focused row if it is too long. */
  cell: (item: Item, row: RowState) => JSX.Element;
  /** The width in pixels. It shrinks if the table is too narrow. Default: a share of the free space. */
  width?: number;
  /** The column's share of the free space, like `flex-grow`. Default: 1, or 0 with a `width`. */
  grow?: number;
  /** The alignment of the column's text. Default: "start". */
  align?: "start" | "center" | "end";
}

export interface TableProps<Item, ItemKey = Item> extends ListProps<Item, ItemKey> {
  /** The columns, in reading order. */
  columns: readonly TableColumn<Item>[];
}

function checkColumns<Item>(columns: readonly TableColumn<Item>[] = []): readonly TableColumn<Item>[] {
  checkArray("Table", "columns", columns);
  if (columns.length === 0) throw new Error("<Table> got no columns. Give columns={[{ title, cell }]}.");
  const faulty = columns.findIndex(
    (column) => typeof (column as Partial<typeof column> | null)?.cell !== "function",
  );
  if (faulty >= 0) throw new Error(`<Table> got columns[${faulty}] without a cell. Give cell: (item) => ….`);
  return columns;
}

/** No width depends on a cell's content, so the header and every row come out alike. */
function Cells<Item>(props: {
  columns: readonly TableColumn<Item>[];
  role: string;
  content: (column: TableColumn<Item>) => JSX.Element;
}): JSX.Element {
  const theme = useTheme();
  const narrowest = () => theme().sizes.font * 2;
  return (
    <Responder part direction="row" align="center" gap={theme().sizes.space}>
      <For each={props.columns}>
        {(column) => (
          <Responder
            part
            role={props.role}
            width={column.width ?? narrowest()}
            grow={column.grow ?? column.width === undefined}
            shrink
            marquee="focused"
            textAlign={column.align}
          >
            {checkedContent("<Table> got columns with a cell", props.content(column))}
          </Responder>
        )}
      </For>
    </Responder>
  );
}

/** A data table with a fixed header and any number of rows. Only the rows in view are rendered. */
export function Table<Item, ItemKey = Item>(props: TableProps<Item, ItemKey>): JSX.Element {
  const { theme } = useComponent("Table");
  const columns = createStrictMemo(() => checkColumns(props.columns));
  const space = () => theme().sizes.space;
  return createWindowedList(
    {
      component: "Table",
      role: "grid",
      aria: (count) => ({ rowcount: count + 1 }),
      rowRole: "row",
      rowAria: (index) => ({ rowindex: index + 2 }),
      title: (gutter) => (
        <Responder part margin={{ bottom: space() / 2 }}>
          <Responder
            part
            role="row"
            aria={{ rowindex: 1 }}
            padding={{ start: space(), end: space() + gutter(), bottom: space() / 2 }}
            bold
            fontSize={theme().sizes.smallFont}
            color={theme().colors.mutedText}
          >
            <Cells columns={columns()} role="columnheader" content={(column) => column.title} />
          </Responder>
          <Responder part height={1} background={theme().colors.divider} />
        </Responder>
      ),
      row: (item, row) => (
        <Cells columns={columns()} role="gridcell" content={(column) => column.cell(item, row)} />
      ),
    },
    props,
  );
}
