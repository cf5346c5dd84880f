import { startsRightToLeft, type Drawable, type Rect } from "../../src/index.js";
import { groupsOf, textOf, type Block, type Group, type Link, type TextBlock } from "./blocks.js";
import { LARGEST_UNSEEN } from "./images.js";
import { fontOf, setLines, type Frame, type Piece, type Typesetting } from "./lines.js";
import { isHeaderRow, setRow } from "./row-layout.js";

const HEADING_SCALES = [1.375, 1.19, 1.06];
/** Indents stop at this share of the width, however deep the nesting. */
const MOST_INDENT = 0.4;
const QUOTE_BAR = 3;

export interface Shade extends Rect {
  readonly color: string;
}

/** From the top of a block, and the left of the view. */
export interface BlockLayout {
  /** With the space above it. */
  readonly height: number;
  readonly shades: Shade[];
  readonly pieces: Piece[];
  readonly picture?: Rect & { readonly drawable: Drawable; readonly link?: Link };
}

export interface Surroundings extends Typesetting {
  readonly width: number;
  /** The document's direction, for blocks that declare none. */
  readonly rightToLeft: boolean;
  readonly tallestPicture: number;
}

const markerSpan = (text: string) => ({ text, style: {} });

function indentOf(group: Group, { theme, measure }: Typesetting): number {
  const { space, font } = theme.sizes;
  if (group.role === "blockquote") return QUOTE_BAR + space;
  if (group.role === "definition") return 2 * space;
  if (group.role !== "list" || group.longestMarker === "") return 0;
  const marker = markerSpan(group.longestMarker ?? "");
  return Math.max(font, Math.ceil(measure(marker.text, fontOf(marker, font, theme)) + space * 0.75));
}

function setPicture(block: TextBlock, drawable: Drawable, frame: Frame, tallest: number) {
  const wanted = Math.min(
    block.width ?? drawable.width,
    frame.width,
    (tallest * drawable.width) / drawable.height,
  );
  const width = Math.max(1, Math.round(wanted));
  const height = Math.max(1, Math.round((wanted * drawable.height) / drawable.width));
  const x = frame.x + (frame.rightToLeft ? frame.width - width : 0);
  return {
    height,
    pieces: [],
    picture: { x, y: frame.y, width, height, drawable, link: block.spans[0]?.link },
  };
}

function setContent(block: Block, frame: Frame, around: Surroundings, drawable?: Drawable): BlockLayout {
  const { colors, sizes } = around.theme;
  const shade = (top: number, height: number, color: string) => ({
    ...frame,
    y: frame.y + top,
    height,
    color,
  });
  if (block.kind === "rule") return { height: 5, pieces: [], shades: [shade(2, 1, colors.outline)] };
  if (block.kind === "row") {
    const { pieces, height } = setRow(block, { ...frame, fontSize: Math.round(sizes.font * 0.875) }, around);
    const face = isHeaderRow(block) ? [shade(0, height, colors.control)] : [];
    return { pieces, height: height + 1, shades: [...face, shade(height, 1, colors.divider)] };
  }
  if (drawable && Math.min(drawable.width, drawable.height) > LARGEST_UNSEEN)
    return { ...setPicture(block, drawable, frame, around.tallestPicture), shades: [] };
  if (!block.preformatted) return { ...setLines(drawable ? [] : block.spans, frame, around), shades: [] };
  const inset = sizes.space / 2;
  const inner = { ...frame, x: frame.x + inset, y: frame.y + inset, width: frame.width - 2 * inset };
  const { pieces, height } = setLines(block.spans, inner, around);
  return { pieces, height: height + 2 * inset, shades: [shade(0, height + 2 * inset, colors.control)] };
}

/** `drawable` is an image's picture, once it has loaded. */
export function layOutBlock(
  block: Block,
  isFirst: boolean,
  around: Surroundings,
  drawable?: Drawable,
): BlockLayout {
  const { colors, sizes } = around.theme;
  const heading = block.kind === "text" ? block.heading : undefined;
  const ownDirection = block.group ? undefined : startsRightToLeft(textOf(block.spans));
  const rightToLeft = block.rightToLeft ?? ownDirection ?? around.rightToLeft;
  // Room for the halo of a focused link, and for the scroll bar.
  const edge = sizes.space * 0.75;
  const leftOf = (start: number, width: number) => (rightToLeft ? around.width - start - width : start);
  const y = isFirst ? 0 : block.spaced ? sizes.space * (heading ? 1.5 : 1) : 0;

  let start = edge;
  const steps = groupsOf(block).map((group) => {
    const from = start;
    const indent = indentOf(group, around);
    if (start + indent <= around.width * MOST_INDENT) start += indent;
    return { group, from, to: start };
  });
  const width = Math.max(1, around.width - start - edge);
  const fontSize = Math.round(sizes.font * (HEADING_SCALES[(heading ?? 0) - 1] ?? 1));
  const frame = {
    x: leftOf(start, width),
    y,
    width,
    fontSize,
    rightToLeft,
    readsRightToLeft: block.rightToLeft,
  };
  const content = setContent(block, frame, around, drawable);
  const height = Math.max(1, y + content.height);

  let markedAt = -1;
  for (const { group, from, to } of steps.reverse()) {
    const top = group.first === block ? y : 0;
    if (group.role === "blockquote" && to > from) {
      const x = leftOf(from, QUOTE_BAR);
      content.shades.push({ x, y: top, width: QUOTE_BAR, height: height - top, color: colors.outline });
    }
    if (!group.marker || group.first !== block || to === markedAt) continue;
    markedAt = to;
    const span = markerSpan(group.marker);
    const font = fontOf(span, sizes.font, around.theme);
    const across = around.measure(span.text, font);
    const line = content.pieces[0] ?? { y, height: sizes.font * 1.36, baseline: sizes.font };
    const x = leftOf(to - edge - across, across);
    content.pieces.push({ ...line, text: span.text, span, font, x, width: across, rightToLeft });
  }
  return { ...content, height };
}
