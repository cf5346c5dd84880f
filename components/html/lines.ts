import {
  INLINE_BOX,
  Paragraph,
  type AppliedTheme,
  type Drawable,
  type Font,
  type Rect,
  type Size,
  type TextFragment,
  type TextMeasure,
  type TextRun,
} from "../../src/index.js";
import { readsRightToLeft, type InlineStyle, type Picture, type Span } from "./blocks.js";
import { LARGEST_UNSEEN, pixelsOf } from "./images.js";

const FIXED_WIDTH = '"Noto Sans Mono", "Droid Sans Mono", "Fira Mono", monospace';
const END_ISOLATE = "\u2069";

/** What layout depends on, besides the width. */
export interface TextContext {
  readonly theme: AppliedTheme;
  readonly measure: TextMeasure["width"];
  readonly tallestPicture: number;
  /** Nothing until it has loaded. */
  readonly drawableOf: (picture: Picture) => Drawable | undefined;
}

/** The part of a span that lies on one line. Its rectangle is as high as the text, or for a picture as the line. */
export interface Piece extends Rect {
  readonly fragment: TextFragment;
  readonly span: Span;
  /** From the top of the rectangle. */
  readonly baseline: number;
  readonly picture?: Rect & { readonly drawable: Drawable };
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

export function fontOf({ style }: Span, size: number, { fontFamily, monochrome }: AppliedTheme): Font {
  const isCode = style.code || style.preformatted;
  return {
    family: isCode && !monochrome ? `${FIXED_WIDTH}, ${fontFamily}` : fontFamily,
    size: Math.round(size * (style.script ? 0.75 : isCode ? 0.875 : 1)),
    bold: style.bold ?? false,
    italic: style.italic ?? false,
  };
}

function sizeOf({ width, height }: Picture, drawable: Drawable, frame: Frame, tallest: number): Size {
  const ratio = drawable.width / drawable.height;
  const down = pixelsOf(height, frame.fontSize);
  const wanted = pixelsOf(width, frame.fontSize) ?? (down ? down * ratio : drawable.width);
  const across = Math.min(wanted, frame.width, tallest * ratio);
  return { width: Math.max(1, Math.round(across)), height: Math.max(1, Math.round(across / ratio)) };
}

/** The controls that end the isolates of one style, and begin those of the next. */
function controlsBetween({ isolates: from = [] }: InlineStyle, { isolates: to = [] }: InlineStyle): string {
  const shared = from.filter((isolate, depth) => isolate === to[depth]).length;
  const openers = to.slice(shared).map(({ opener }) => opener);
  return END_ISOLATE.repeat(from.length - shared) + openers.join("");
}

function runsOf(spans: readonly Span[], frame: Frame, context: TextContext): TextRun<Span>[] {
  const runs: TextRun<Span>[] = [];
  spans.forEach((source, index) => {
    const font = fontOf(source, frame.fontSize, context.theme);
    const add = (text: string, box?: Size) => text && runs.push({ text, font, source, box });
    const [before, after] = [spans[index - 1], spans[index + 1]];
    add(controlsBetween(before?.style ?? {}, source.style));
    const {
      text,
      style: { picture },
    } = source;
    const drawable = picture && context.drawableOf(picture);
    if (!picture) add(text);
    // An `alt` is a word of its own.
    else if (!drawable)
      add(
        text &&
          (/\S$/.test(before?.text ?? "") ? " " : "") +
            text +
            (/^[^\s.,!?]/.test(after?.text ?? "") && !after?.style.picture ? " " : ""),
      );
    else if (Math.min(drawable.width, drawable.height) > LARGEST_UNSEEN)
      add(INLINE_BOX, sizeOf(picture, drawable, frame, context.tallestPicture));
  });
  return runs;
}

/** Wraps spans within a frame. */
export function layOutLines(spans: readonly Span[], frame: Frame, context: TextContext) {
  const runs = runsOf(spans, frame, context);
  const isRightToLeft = frame.readsRightToLeft ?? readsRightToLeft(spans, frame.rightToLeft);
  const paragraph = new Paragraph(runs, context.measure, {
    width: frame.width,
    dir: isRightToLeft ? "rtl" : "ltr",
  });
  const pieces: Piece[] = [];
  for (const line of paragraph.lines) {
    const fragments = paragraph.fragmentsOf(line);
    const free = fragments.reduce((room, fragment) => room - fragment.width, frame.width);
    const left = frame.x + (frame.rightToLeft ? free : 0);
    const y = frame.y + line.top;
    for (const fragment of fragments) {
      const {
        run: { source: span, box },
        width,
      } = fragment;
      const x = left + fragment.x;
      const drawable = span.style.picture && context.drawableOf(span.style.picture);
      const picture = box &&
        drawable && { ...box, x: Math.round(x), y: y + Math.round(line.middle - box.height / 2), drawable };
      const { height, baseline } = picture ? line : paragraph.metrics;
      if (width > 0)
        pieces.push({ fragment, span, x, y: y + line.baseline - baseline, width, height, baseline, picture });
    }
  }
  return { pieces, height: paragraph.height };
}
