import type { AppliedTheme, Graphics } from "../../src/index.js";
import { drawPicture } from "../media/images/fit.js";
import type { BlockLayout } from "./block-layout.js";
import type { Link } from "./blocks.js";
import { HIGHEST_IN_LINE } from "./images.js";
import type { Piece } from "./lines.js";

const HALO = 2;
const BAR_WIDTH = 3;
const FOCUS_TINT = 0.16;

export interface PaintState {
  readonly theme: AppliedTheme;
  readonly focused: Link | undefined;
  readonly enabled: boolean;
  /** The part of the block that is in view. */
  readonly top: number;
  readonly bottom: number;
}

function colorOf({ span }: Piece, { theme: { colors }, focused, enabled }: PaintState): string {
  if (!enabled) return colors.disabledText;
  if (span.link) return span.link === focused ? colors.onAccent : colors.accent;
  return span.style.muted ? colors.mutedText : colors.text;
}

function paintPiece(graphics: Graphics, piece: Piece, state: PaintState): void {
  const { fragment, span, picture } = piece;
  const { script, underline, strikethrough } = span.style;
  const shift = fragment.run.font.size * (script ? { sub: 0.2, sup: -0.4 }[script] : 0);
  graphics.fragment(fragment, piece.x - fragment.x, piece.y + piece.baseline + shift, {
    color: colorOf(piece, state),
    underline: underline || span.link !== undefined,
    strikethrough: strikethrough,
  });
  if (!picture) return;
  drawPicture(graphics, picture.drawable, picture);
  // A small picture has the colour of focus all around it, and rings would hide it.
  if (!span.link || span.link !== state.focused || picture.height <= HIGHEST_IN_LINE) return;
  const { x, y, width, height } = picture;
  // Two rings, so that one of them stands out from any picture.
  graphics.rect(x, y, width, height, { stroke: "onAccent", lineWidth: 5 });
  graphics.rect(x - HALO, y, width + 2 * HALO, height, { stroke: "accent", lineWidth: 4 });
}

/** In a focused row the page's colours would be lost in the row's, so it takes the row's own two. */
function inRow(graphics: Graphics, state: PaintState): PaintState {
  const { colors } = state.theme;
  const ink = graphics.readable(colors.accent);
  if (ink === colors.accent) return state;
  const inks = {
    text: ink,
    mutedText: ink,
    accent: ink,
    outline: ink,
    divider: ink,
    onAccent: colors.accent,
    control: "transparent",
  };
  return { ...state, theme: { ...state.theme, colors: { ...colors, ...inks } } };
}

export function paintBlock(graphics: Graphics, layout: BlockLayout, given: PaintState): void {
  const state = inRow(graphics, given);
  const { colors, sizes } = state.theme;
  const radius = Math.min(3, sizes.radius);
  const isFocused = (link: Link | undefined) => link !== undefined && link === state.focused;
  const pieces = layout.pieces.filter(
    (piece) => piece.y + piece.height > state.top && piece.y < state.bottom,
  );
  for (const fill of layout.fills)
    graphics.rect(fill.x, fill.y, fill.width, fill.height, { fill: colors[fill.color] });
  for (const { span, x, y: top, width, height } of pieces) {
    if (span.style.code && !span.style.preformatted)
      graphics.rect(x - 1, top + 1, width + 2, height - 2, { fill: colors.control, radius });
  }
  for (const { span, x, y: top, width, height, picture } of pieces) {
    if (isFocused(span.link) && (picture?.height ?? 0) <= HIGHEST_IN_LINE)
      graphics.rect(x - HALO, top, width + 2 * HALO, height, { fill: colors.accent, radius });
  }
  for (const piece of pieces) paintPiece(graphics, piece, state);
}

/** Marks a view that has focus, but neither a link nor a scroll bar to show it with. It goes behind the text. */
export function paintFocus(
  graphics: Graphics,
  view: { width: number; height: number },
  atLeft: boolean,
  color: string,
): void {
  const { context } = graphics;
  context.save();
  context.globalAlpha = FOCUS_TINT;
  context.fillStyle = color;
  context.fillRect(0, 0, view.width, view.height);
  context.restore();
  graphics.rect(atLeft ? 0 : view.width - BAR_WIDTH, 0, BAR_WIDTH, view.height, { fill: color });
}
