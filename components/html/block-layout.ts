import type { Rect, ThemeColors } from "../../src/index.js";
import { groupsOf, readsRightToLeft, type Block, type Group } from "./blocks.js";
import { fontOf, layOutLines, type Frame, type Piece, type TextContext } from "./lines.js";
import { isHeaderRow, layOutRow } from "./row-layout.js";

const HEADING_SCALES = [1.375, 1.19, 1.06];
/** Indents stop at this share of the width, however deep the nesting. */
const MOST_INDENT = 0.4;
const QUOTE_BAR = 3;

export interface FilledRect extends Rect {
  readonly color: keyof ThemeColors;
}

/** From the top of a block, and the left of the view. */
export interface BlockLayout {
  /** With the space above it. */
  readonly height: number;
  readonly fills: FilledRect[];
  readonly pieces: Piece[];
}

export interface LayoutContext extends TextContext {
  readonly width: number;
  /** The document's direction, for blocks that declare none. */
  readonly rightToLeft: boolean;
  /** Whether the Browser's `dir` is right to left, if it has one. It wins over first letters. */
  readonly forced?: boolean;
}

const markerSpan = (text: string) => ({ text, style: {} });

function indentOf(group: Group, { theme, measure }: TextContext): number {
  const { space, font } = theme.sizes;
  if (group.role === "blockquote") return QUOTE_BAR + space;
  if (group.role === "definition") return 2 * space;
  if (group.role !== "list" || group.longestMarker === "") return 0;
  const marker = markerSpan(group.longestMarker ?? "");
  return Math.max(font, Math.ceil(measure(marker.text, fontOf(marker, font, theme)) + space * 0.75));
}

function layOutContent(block: Block, frame: Frame, context: LayoutContext): BlockLayout {
  const { sizes } = context.theme;
  const fill = (top: number, height: number, color: FilledRect["color"]) => ({
    ...frame,
    y: frame.y + top,
    height,
    color,
  });
  if (block.kind === "rule") return { height: 5, pieces: [], fills: [fill(2, 1, "outline")] };
  if (block.kind === "row") {
    const { pieces, height } = layOutRow(
      block,
      { ...frame, fontSize: Math.round(sizes.font * 0.875) },
      context,
    );
    const face = isHeaderRow(block) ? [fill(0, height, "control")] : [];
    return { pieces, height: height + 1, fills: [...face, fill(height, 1, "divider")] };
  }
  if (!block.preformatted) return { ...layOutLines(block.spans, frame, context), fills: [] };
  const inset = sizes.space / 2;
  const inner = { ...frame, x: frame.x + inset, y: frame.y + inset, width: frame.width - 2 * inset };
  const { pieces, height } = layOutLines(block.spans, inner, context);
  return { pieces, height: height + 2 * inset, fills: [fill(0, height + 2 * inset, "control")] };
}

export function layOutBlock(block: Block, isFirst: boolean, context: LayoutContext): BlockLayout {
  const { sizes } = context.theme;
  const heading = block.kind === "text" ? block.heading : undefined;
  const declared = block.rightToLeft ?? context.forced;
  const rightToLeft =
    declared ?? (block.group ? context.rightToLeft : readsRightToLeft(block.spans, context.rightToLeft));
  // Room for the halo of a focused link, and for the scroll bar.
  const edge = sizes.space * 0.75;
  const leftOf = (start: number, width: number) => (rightToLeft ? context.width - start - width : start);
  const y = isFirst ? 0 : block.spaced ? sizes.space * (heading ? 1.5 : 1) : 0;

  let start = edge;
  const steps = groupsOf(block).map((group) => {
    const from = start;
    const indent = indentOf(group, context);
    if (start + indent <= context.width * MOST_INDENT) start += indent;
    return { group, from, to: start };
  });
  const width = Math.max(1, context.width - start - edge);
  const fontSize = Math.round(sizes.font * (HEADING_SCALES[(heading ?? 0) - 1] ?? 1));
  const frame = {
    x: leftOf(start, width),
    y,
    width,
    fontSize,
    rightToLeft,
    readsRightToLeft: declared,
  };
  const content = layOutContent(block, frame, context);
  const height = Math.max(1, y + content.height);

  let markedAt = -1;
  for (const { group, from, to } of steps.reverse()) {
    const top = group.first === block ? y : 0;
    if (group.role === "blockquote" && to > from) {
      const x = leftOf(from, QUOTE_BAR);
      content.fills.push({ x, y: top, width: QUOTE_BAR, height: height - top, color: "outline" });
    }
    if (!group.marker || group.first !== block || to === markedAt) continue;
    markedAt = to;
    const marker = {
      ...frame,
      width: Infinity,
      fontSize: sizes.font,
      rightToLeft: false,
      readsRightToLeft: rightToLeft,
    };
    const { pieces } = layOutLines([markerSpan(group.marker)], { ...marker, x: 0 }, context);
    const across = pieces.reduce((sum, piece) => sum + piece.width, 0);
    const left = leftOf(to - edge - across, across);
    const line = content.pieces[0];
    for (const piece of pieces)
      content.pieces.push({
        ...piece,
        x: left + piece.x,
        y: line ? line.y + line.baseline - piece.baseline : y,
      });
  }
  return { ...content, height };
}
