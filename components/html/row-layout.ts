import { textOf, type Cell, type RowBlock, type Span, type Table } from "./blocks.js";
import { fontOf, layOutLines, type Frame, type Piece, type TextContext } from "./lines.js";

/** The columns' widths follow from this many rows, however long the table is. */
const SAMPLED_ROWS = 12;
/** Words, or the single characters of scripts that break anywhere. */
const UNBREAKABLE = /[\u2e80-\ud7ff]|[^\s\u2e80-\ud7ff]{1,16}/g;

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

export const isHeaderRow = (row: RowBlock): boolean =>
  row.cells.every((cell) => cell.isHeader || cell.spans.length === 0);

/** Each column's width with its padding, or nothing if they cannot stand side by side without cutting words. */
function columnWidths(table: Table, frame: Frame, { theme, measure }: TextContext): number[] | undefined {
  const { space } = theme.sizes;
  const least = new Array<number>(table.columns).fill(space + frame.fontSize);
  const most = least.slice();
  for (const row of table.rows.slice(0, SAMPLED_ROWS)) {
    for (const { spans, column, columns } of row.cells) {
      if (columns > 1) continue;
      const widthOf = (text: string, span: Span) =>
        Math.ceil(measure(text, fontOf(span, frame.fontSize, theme)));
      for (const span of spans) {
        for (const word of span.text.match(UNBREAKABLE) ?? [])
          least[column] = Math.max(least[column] ?? 0, widthOf(word, span) + space);
      }
      const whole = sum(spans.map((span) => widthOf(span.text, span))) + space;
      most[column] = Math.max(most[column] ?? 0, least[column] ?? 0, whole);
    }
  }
  if (sum(least) > frame.width) return undefined;
  if (sum(most) <= frame.width) return most.map((width) => (width * frame.width) / sum(most));
  const share = (frame.width - sum(least)) / (sum(most) - sum(least));
  return least.map((width, column) => width + ((most[column] ?? 0) - width) * share);
}

/** A cell of a table that is too wide, with its column's header before it. */
function withHeader(cell: Cell, row: RowBlock): Span[] {
  const [first] = row.table.rows;
  const header = first && first !== row && isHeaderRow(first) ? first.cells : [];
  const text = textOf(header.find(({ column }) => column === cell.column)?.spans ?? []);
  return text && cell.spans.length > 0
    ? [{ text: `${text}: `, style: { muted: true } }, ...cell.spans]
    : cell.spans;
}

/** Sets a row's cells side by side, or one under the other if the table is too wide for that. */
export function layOutRow(row: RowBlock, frame: Frame, context: TextContext) {
  const inset = context.theme.sizes.space / 2;
  const widths = columnWidths(row.table, frame, context);
  const pieces: Piece[] = [];
  const [first, second] = row.table.rows;
  // If the cells are stacked, each repeats its header, so the header row is left out.
  if (!widths && row === first && second && isHeaderRow(row) && !row.spans.some((span) => span.link))
    return { pieces, height: 0 };
  let height = 0;
  for (const cell of row.cells) {
    const start = widths ? sum(widths.slice(0, cell.column)) : 0;
    const width = widths ? sum(widths.slice(cell.column, cell.column + cell.columns)) : frame.width;
    const x = Math.round(frame.x + inset + (frame.rightToLeft ? frame.width - start - width : start));
    const top = widths ? 0 : height;
    const cellFrame = { ...frame, x, y: frame.y + inset + top, width: Math.ceil(width) - 2 * inset };
    const lines = layOutLines(widths ? cell.spans : withHeader(cell, row), cellFrame, context);
    pieces.push(...lines.pieces);
    height = Math.max(height, top + lines.height);
  }
  return { pieces, height: height + 2 * inset };
}
