import { textOf, type Block, type Cell, type RowBlock, type Table } from "./blocks.js";
import type { Flow } from "./flow.js";
import { createGroup } from "./groups.js";
import type { Attributes } from "./tags.js";

const MOST_COLUMNS = 16;
const LONGEST_CELL = 300;

interface OpenCell {
  /** The cell's blocks are those of the flow from `start` up to `end`. */
  readonly start: number;
  end: number;
  readonly isHeader: boolean;
  readonly column: number;
  readonly columns: number;
}

const spanOf = (text = "") => Math.max(1, parseInt(text, 10) || 1);

/** Watches a table's text enter the flow. If it proves to hold data, its blocks are replaced by rows. */
export class OpenTable {
  private readonly rows: OpenCell[][] = [];
  /** For each column, the first row that no cell from above reaches into. */
  private readonly freeFrom: number[] = [];
  private isLayout: boolean;

  constructor(
    private readonly flow: Flow,
    { role }: Attributes,
  ) {
    this.isLayout = role === "presentation" || role === "none";
  }

  /** A table around another only arranges things. */
  holdsTable(): void {
    this.isLayout = true;
  }

  openRow(): void {
    this.rows.push([]);
  }

  /** Returns the function that closes it. */
  openCell(isHeader: boolean, { colspan, rowspan }: Attributes): () => void {
    if (this.rows.length === 0) this.openRow();
    const row = this.rows[this.rows.length - 1] ?? [];
    const before = row[row.length - 1];
    let column = before ? before.column + before.columns : 0;
    while ((this.freeFrom[column] ?? 0) > this.rows.length) column++;
    const start = this.flow.blocks.length;
    const cell = { start, end: start, isHeader, column, columns: Math.min(MOST_COLUMNS, spanOf(colspan)) };
    if (column >= MOST_COLUMNS) this.isLayout = true;
    else
      for (let at = 0; at < cell.columns; at++)
        this.freeFrom[column + at] = this.rows.length + spanOf(rowspan);
    row.push(cell);
    return () => (cell.end = this.flow.blocks.length);
  }

  close(): void {
    const rows = this.rows.filter((row) => row.some((cell) => cell.end > cell.start));
    const start = rows[0]?.[0]?.start;
    if (start === undefined || !this.holdsData(rows)) return;
    const { blocks, group: outer } = this.flow;
    const inner = blocks.splice(start);
    const group = createGroup("table", outer);
    const columns = rows.reduce((most, row) => Math.max(most, (row[row.length - 1]?.column ?? 0) + 1), 0);
    const table: Table = { columns, rows: [] };
    const used = new Set<Block | undefined>();
    for (const row of rows) {
      const cells = row.map((cell): Cell => {
        const block = cell.end > cell.start ? inner[cell.start - start] : undefined;
        used.add(block);
        return { ...cell, spans: block?.spans ?? [] };
      });
      const spans = cells.reduce<Cell["spans"]>((all, cell) => all.concat(cell.spans), []);
      const spaced = table.rows.length === 0;
      const block: RowBlock = {
        kind: "row",
        table,
        cells,
        spans,
        group,
        spaced,
        rightToLeft: inner[0]?.rightToLeft,
      };
      table.rows.push(block);
      blocks.push(block);
    }
    for (let around = outer; around; around = around.parent)
      if (around.first === inner[0]) around.first = table.rows[0];
    // Text that stood between the cells.
    for (const block of inner) if (!used.has(block)) blocks.push(block);
  }

  /** Data has short, plain cells, and either headers or several rows with something side by side. */
  private holdsData(rows: OpenCell[][]): boolean {
    const isPlain = ({ start, end }: OpenCell) => {
      const block = this.flow.blocks[start];
      if (end === start || !block) return true;
      const isText = block.kind === "text" && !block.heading && !block.preformatted;
      return (
        end === start + 1 &&
        isText &&
        block.group === this.flow.group &&
        textOf(block.spans).length <= LONGEST_CELL
      );
    };
    if (this.isLayout || !rows.every((row) => row.every(isPlain))) return false;
    const full = rows.filter((row) => row.filter((cell) => cell.end > cell.start).length > 1).length;
    const hasHeaders = rows.some((row) => row.some((cell) => cell.isHeader));
    return hasHeaders ? full > 0 : full > 1 && full * 2 >= rows.length;
  }
}
