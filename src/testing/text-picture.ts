import { isEmpty, type Rect } from "../engine/geometry/rect.js";
import { paddingOf } from "../engine/tree/box.js";
import type { Application } from "../engine/runtime/application.js";
import { graphemes } from "../engine/text/graphemes.js";
import { isInText } from "../engine/tree/items.js";
import { rectWithin, visibleRect } from "../engine/tree/regions.js";
import { childrenOf, Tier, type Responder } from "../engine/tree/responder.js";
import { inherited } from "../engine/tree/style.js";
import { textBlockOf, textTopOf, textWidthOf } from "../engine/tree/text-lines.js";
import { drawnText, type PlacedText } from "./drawn-text.js";

/** Pieces of text whose middles are closer than this share a row. */
const ROW_TOLERANCE = 7;
const COLUMNS_ACROSS_240 = 30;
const WIDE = /^[\u1100-\u115f\u2e80-\ud83e\uf900-\ufaff\uff00-\uff60]/;

/** `shift` moves it along its row, for text that is centred or set at the end. */
type Line = PlacedText & { shift?: number };

interface Piece extends PlacedText {
  /** The column at which it starts, unless earlier text on its row pushes it along. */
  column: number;
  /** True for a caption or a note. The focus mark goes on other text if there is any. */
  readonly aside: boolean;
}

const columnsOf = (text: string) => graphemes(text).reduce((sum, each) => sum + (WIDE.test(each) ? 2 : 1), 0);

function stateMark({ props }: Responder): string | undefined {
  const checked = props.aria?.["checked"];
  if (props.role === "radio") return checked ? "(•)" : "( )";
  if (checked !== undefined) return checked ? "[x]" : "[ ]";
  return props.role === "tab" && props.aria?.["selected"] ? "•" : undefined;
}

/** Lines are shown in the order in which they are read. `▸` marks where a focused link begins. */
function linesOf(responder: Responder, shown: Rect, columnWidth: number): Line[] {
  const width = textWidthOf(responder);
  const textAlign = inherited(responder, "textAlign");
  const share =
    textAlign === "center" ? 0.5 : Number((textAlign === "end") !== Boolean(responder.props.rightToLeft));
  const paragraph = textBlockOf(responder)?.at(width);
  if (!paragraph) return [];
  const top = textTopOf(responder, paragraph.height);
  let isMarked = false;
  const from = shown.y - rectWithin(responder).y - top;
  const inView = paragraph.lines.filter(
    (line) => line.top + line.height > from && line.top < from + shown.height,
  );
  return inView.map((line) => {
    const fragments = paragraph.fragmentsOf(line).slice();
    let text = "";
    for (const { run, start, end } of fragments.sort((a, b) => a.start - b.start)) {
      const marks = !isMarked && isInFocusedLink(run.source);
      isMarked ||= marks;
      text +=
        (marks ? "▸" : "") + (run.box ? (run.box.width > 0 ? "▫" : "") : paragraph.text.slice(start, end));
    }
    text = text.replace(/[\u2066-\u2069]/g, "") + line.suffix;
    const shift = (width - columnsOf(text) * columnWidth) * share;
    return { text, x: paddingOf(responder).start, y: top + line.top + line.height / 2, shift };
  });
}

const isInFocusedLink = (span: Responder): boolean =>
  isInText(span) &&
  (span === span.tree.focusTarget || (span.outer !== undefined && isInFocusedLink(span.outer)));

function piecesOf(layer: Responder, application: Application, columnWidth: number): Piece[] {
  const { path } = application.focus;
  const pieces: Piece[] = [];
  const marked: [Responder, Rect, string][] = [];
  const holds = (rect: Rect, { x, y }: PlacedText) =>
    y >= rect.y && y < rect.y + rect.height && x < rect.x + rect.width;

  function collect(responder: Responder): void {
    const shown = visibleRect(responder);
    if (isEmpty(shown)) return;
    const origin = rectWithin(responder);
    const aside = Boolean(responder.props.aria?.["hidden"]);
    const lines: Line[] = [...linesOf(responder, shown, columnWidth), ...drawnText(responder, application)];
    for (const line of lines) {
      const x = origin.x + line.x;
      const piece = {
        text: line.text,
        x,
        y: origin.y + line.y,
        aside,
        column: (x + (line.shift ?? 0)) / columnWidth,
      };
      if (piece.text && holds(shown, piece)) pieces.push(piece);
    }
    const isFocus = responder === path[path.length - 1] && responder.props.focusable && !isInText(responder);
    const state = stateMark(responder);
    if (isFocus || state) marked.push([responder, shown, (isFocus ? "▸" : "") + (state ? `${state} ` : "")]);
    childrenOf(responder).forEach(collect);
  }
  collect(layer);

  // A control's text is found by position, because a responder around the control may draw it.
  for (const [{ props }, rect, mark] of marked) {
    const inside = pieces.filter((piece) => holds(rect, piece) && piece.x >= rect.x - 2);
    const piece = inside.find(({ aside }) => !aside) ?? inside[0];
    if (piece)
      Object.assign(piece, {
        text: mark + piece.text,
        column: Math.max(rect.x / columnWidth - 1, piece.column - mark.length),
      });
    else
      pieces.push({
        ...rect,
        text: mark + (props.label ?? ""),
        y: rect.y + rect.height / 2,
        column: rect.x / columnWidth,
        aside: false,
      });
  }
  return pieces;
}

function rowsOf(pieces: Piece[]): string[] {
  const rows: Piece[][] = [];
  for (const piece of pieces.sort((a, b) => a.y - b.y)) {
    const row = rows[rows.length - 1];
    if (row?.[0] && piece.y - row[0].y < ROW_TOLERANCE) row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row) =>
    row
      .sort((a, b) => a.x - b.x)
      .reduce(
        (line, { text, column }) =>
          line + " ".repeat(Math.max(line ? 1 : 0, Math.round(column) - columnsOf(line))) + text,
        "",
      ),
  );
}

/** The front layer, any toast and the softkeys, as text in a frame. `▸` marks the focus. */
export function textPicture(application: Application): string {
  const { tree, focus } = application;
  const { width, height } = tree.root.bounds;
  // A small screen has small text.
  const columnWidth = (240 / COLUMNS_ACROSS_240) * (Math.min(width, height) < 176 ? 0.75 : 1);
  const parts = childrenOf(tree.root)
    .filter((layer) => layer.visible && (layer === focus.path[1] || (layer.layer?.tier ?? 0) > Tier.window))
    .map((layer) => rowsOf(piecesOf(layer, application, columnWidth)))
    .filter((rows, index) => index === 0 || rows.length > 0);
  const columns = parts.reduce(
    (most, rows) => Math.max(most, ...rows.map(columnsOf)),
    Math.round(width / columnWidth),
  );
  const rule = "─".repeat(columns);
  const framed = parts.map((rows) =>
    rows.map((row) => `│${row}${" ".repeat(columns - columnsOf(row))}│\n`).join(""),
  );
  return `┌${rule}┐\n${framed.join(`├${rule}┤\n`)}└${rule}┘`;
}
