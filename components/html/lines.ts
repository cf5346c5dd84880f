import {
  lineMetrics,
  startsRightToLeft,
  visualOrder,
  wrap,
  type AppliedTheme,
  type Font,
  type Rect,
  type TextMeasure,
} from "../../src/index.js";
import { textOf, type Span } from "./blocks.js";

const FIXED_WIDTH = '"Noto Sans Mono", "Droid Sans Mono", "Fira Mono", monospace';
const HAS_RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** What layout depends on, besides the width. */
export interface Typesetting {
  readonly theme: AppliedTheme;
  readonly measure: TextMeasure["width"];
}

/** The part of a span that lies on one line. Its rectangle is as high as the line. */
export interface Piece extends Rect {
  readonly text: string;
  readonly span: Span;
  readonly font: Font;
  /** From the top of the line. */
  readonly baseline: number;
  readonly rightToLeft: boolean;
}

export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly fontSize: number;
  /** The side at which lines start. */
  readonly rightToLeft: boolean;
  /** The order of words. Default: that of the first letter. */
  readonly readsRightToLeft?: boolean;
}

export function fontOf({ style }: Span, size: number, { fontFamily }: AppliedTheme): Font {
  const isCode = style.code || style.preformatted;
  return {
    family: isCode ? `${FIXED_WIDTH}, ${fontFamily}` : fontFamily,
    size: Math.round(size * (style.script ? 0.75 : isCode ? 0.875 : 1)),
    bold: style.bold ?? false,
    italic: style.italic ?? false,
  };
}

/** Wraps spans within a frame. Unlike a Label's, the pieces say where they are and which span they came from. */
export function setLines(spans: readonly Span[], frame: Frame, { theme, measure }: Typesetting) {
  const text = textOf(spans);
  const { height, baseline } = lineMetrics(frame.fontSize, text);
  const isRightToLeft = frame.readsRightToLeft ?? startsRightToLeft(text) ?? frame.rightToLeft;
  let offset = 0;
  const runs = spans.map((span) => {
    const start = offset;
    return { span, font: fontOf(span, frame.fontSize, theme), start, end: (offset += span.text.length) };
  });

  function slice(from: number, to: number) {
    return runs
      .filter(({ start, end }) => end > from && start < to)
      .map(({ span, font, start, end }) => {
        const part = text.slice(Math.max(from, start), Math.min(to, end));
        // Text in both directions follows the line's, and the canvas orders what is inside it.
        const isMixed = HAS_RIGHT_TO_LEFT.test(part) && /[a-z]/i.test(part);
        const rightToLeft = isMixed ? isRightToLeft : (startsRightToLeft(part) ?? isRightToLeft);
        return { text: part, span, font, rightToLeft, width: measure(part, font) };
      });
  }
  const widthOf = (parts: { width: number }[]) => parts.reduce((sum, part) => sum + part.width, 0);

  const lines = text ? wrap(text, frame.width, Infinity, (from, to) => widthOf(slice(from, to))) : [];
  const pieces: Piece[] = [];
  lines.forEach((line, index) => {
    const parts = slice(line.start, line.end);
    let x = frame.x + (frame.rightToLeft ? frame.width - widthOf(parts) : 0);
    for (const part of visualOrder(parts, isRightToLeft)) {
      pieces.push({ ...part, x, y: frame.y + index * height, height, baseline });
      x += part.width;
    }
  });
  return { pieces, height: lines.length * height };
}
