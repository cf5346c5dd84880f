import { createMemo, createSignal, type Accessor } from "solid-js";
import {
  clamp,
  lineMetrics,
  Paragraph,
  startsRightToLeft,
  useTextMeasure,
  type ContentSize,
  type ParagraphOptions,
} from "../../../src/index.js";
import { caretNear, moveAcross } from "./caret-moves.js";
import { boundaryFrom, type Edit } from "./edits.js";
import { CARET_WIDTH, FieldLines, type Caret } from "./field-lines.js";

/** The width of a field that nothing stretches, in font sizes. */
const NATURAL_WIDTH = 8;
/** Of a long single line, at least this many characters on each side of the caret are laid out. */
const STRETCH = 200;

interface ViewportOptions {
  /** What is drawn, so a password's is masked already. */
  edit: Accessor<Edit>;
  focused: Accessor<boolean>;
  multiline: Accessor<boolean>;
  maxLines: Accessor<number>;
  /** The direction of the whole field, which a line without letters follows. */
  rightToLeft: Accessor<boolean>;
  /** Whether each paragraph goes by its own first letter. */
  hasAutoDirection: Accessor<boolean>;
}

interface Scroll {
  readonly x: number;
  readonly line: number;
  /** Where the caret was on the screen, and where the text that was laid out began. */
  readonly caretX?: number;
  readonly origin?: number;
  /** The last move by the pointer, once it has been made. */
  readonly pan?: { line: number };
  /** The text that the pointer scrolled while the field had no focus. */
  readonly restingText?: string;
}

/** Finds an offset at which cutting a line does not reorder it, which is outside any run of the other direction. */
function cutNear(text: string, offset: number, step: 1 | -1, rightToLeft: boolean): number {
  const isInside = () => offset > 0 && offset < text.length;
  if (isInside() && (rightToLeft || /[\u0590-\u08ff\ufb1d-\ufefc]/.test(text)))
    while (isInside() && startsRightToLeft(text.charAt(offset), !rightToLeft) !== rightToLeft) offset += step;
  return boundaryFrom(text, offset);
}

export type Viewport = ReturnType<typeof createViewport>;

/** The part of a field's text that shows, which follows the caret. */
export function createViewport(options: ViewportOptions) {
  const { multiline } = options;
  const style = useTextMeasure();
  const [size, setSize] = createSignal({ width: 0, height: 0 });
  const text = createMemo(() => options.edit().text);
  const metrics = createMemo(() => lineMetrics(style().font.size, text()));
  // Without focus, a field shows how its text begins.
  const offset = () => (options.focused() ? options.edit().caret : 0);
  const stretch = createMemo(() =>
    multiline() ? 0 : Math.max(0, Math.floor(offset() / STRETCH) - 1) * STRETCH,
  );
  const origin = createMemo(() => cutNear(text(), stretch(), -1, options.rightToLeft()));

  /** The last layouts, by width, from which the next take the lines that an edit has left alone. */
  const recent = new Map<number, Paragraph>();
  const linesAt = createMemo(() => {
    const { font, width: measure } = style();
    const [wraps, rightToLeft] = [multiline(), options.rightToLeft()];
    const shown = wraps
      ? text()
      : text()
          .slice(origin(), cutNear(text(), stretch() + 3 * STRETCH, 1, rightToLeft))
          .replace(/[\v\f\x85\u2028\u2029]/g, " ");
    const dir: ParagraphOptions["dir"] =
      wraps && options.hasAutoDirection() ? "auto" : rightToLeft ? "rtl" : "ltr";
    let last: { width: number; lines: FieldLines } | undefined;
    return (width: number) => {
      if (last?.width === width) return last.lines;
      const wrapping = { width: wraps ? Math.max(0, width - CARET_WIDTH) : Infinity, dir, rightToLeft };
      const paragraph = new Paragraph(
        [{ text: shown, font, source: undefined }],
        measure,
        wrapping,
        recent.get(width),
      );
      if (recent.size > 3) recent.clear();
      recent.set(width, paragraph);
      return (last = { width, lines: new FieldLines(paragraph, width, wraps) }).lines;
    };
  });
  const lines = createMemo(() => linesAt()(size().width));
  const linesInView = () => Math.max(1, Math.floor(size().height / metrics().height));

  /** Where an arrow left the caret. `x` is where it stood before moves up and down, so that a short line does not pull it aside. */
  const [moved, setMoved] = createSignal<{
    text: string;
    offset: number;
    side: "before" | "after";
    x?: number;
  }>();
  const lastMove = () => (moved()?.offset === offset() && moved()?.text === text() ? moved() : undefined);
  const caret = () => lines().caretAt(offset() - origin(), lastMove()?.side);

  /** Limits the first line in view, so that there is no empty room below the last line. */
  function clampFirstLine(first: number): number {
    const { paragraph } = lines();
    const isFull = paragraph.lineAt(first + linesInView() - 1);
    return isFull ? first : Math.max(0, paragraph.lines.length - linesInView());
  }

  function showCaret(from: Scroll): Scroll {
    const { width } = size();
    if (width === 0) return from;
    if (!options.focused()) {
      const isKept = from.restingText === text();
      return isKept ? { ...from, line: clampFirstLine(from.line) } : { x: 0, line: 0 };
    }
    const { line } = caret();
    if (multiline())
      return { x: 0, line: clampFirstLine(clamp(from.line, line.index - linesInView() + 1, line.index)) };
    const overflow = Math.max(0, line.width + CARET_WIDTH - width);
    const at = lines().xOf(caret());
    // Some text stays in sight on both sides of the caret.
    const margin = Math.min(style().font.size, width / 3);
    const before = from.origin === origin() ? from.x : at - (from.caretX ?? at);
    const wanted = Math.round(clamp(before, at + margin - width, at - margin));
    const x = line.rightToLeft ? clamp(wanted, -overflow, 0) : clamp(wanted, 0, overflow);
    return { x, line: 0, caretX: at - x, origin: origin() };
  }
  const [pan, setPan] = createSignal<{ line: number }>();
  /** The pixels that the pointer has moved towards the next line. */
  let pendingPixels = 0;
  // The pointer may leave the caret out of sight, until the next edit or move.
  const scroll = createMemo(
    (from: Scroll): Scroll => {
      const [shown, latest] = [showCaret(from), pan()];
      if (!latest || latest === from.pan) return { ...shown, pan: latest };
      return { x: 0, line: latest.line, pan: latest, restingText: options.focused() ? undefined : text() };
    },
    { x: 0, line: 0 },
  );

  const contentSize = createMemo((): ContentSize => {
    const [at, { height, overhang }] = [linesAt(), metrics()];
    const most = multiline() ? options.maxLines() : 1;
    const natural = style().font.size * NATURAL_WIDTH;
    return {
      // Text that has scrolled out of a single line must stay clear of the field's border.
      overhang: { x: Math.min(overhang.x, 4), y: overhang.y },
      widthWithin: (available) => Math.min(available, natural),
      heightAt: (width) =>
        most === 1 || at(width).paragraph.lineAt(most - 1) ? most * height : at(width).paragraph.height,
    };
  });

  function moveTo(to: Caret | undefined, x?: number): number | undefined {
    if (!to) return undefined;
    const side = to.offset === (to.fragment?.start ?? to.offset) ? "after" : "before";
    return setMoved({ text: text(), offset: to.offset + origin(), side, x }).offset;
  }

  return {
    edit: options.edit,
    metrics,
    lines,
    /** The offset in the text from which those of `lines` count. */
    origin,
    caret,
    linesInView,
    setSize,
    scroll,
    contentSize,
    /** Scrolls down by some pixels, in whole lines. Returns whether there was more text that way. */
    panBy(pixels: number): boolean {
      const from = scroll().line;
      const lineAt = (steps: number) => clampFirstLine(Math.max(0, from + steps));
      if (!multiline() || lineAt(Math.sign(pixels)) === from) return false;
      const steps = Math.round((pendingPixels += pixels) / metrics().height);
      pendingPixels -= steps * metrics().height;
      setPan({ line: lineAt(steps) });
      return true;
    },
    /** Returns the offset nearest to a point. A point just above or below the view gives the next line that way. */
    offsetAt(x: number, y: number): number | undefined {
      const line = lines().at(multiline() ? scroll().line + Math.floor(y / metrics().height) : 0);
      return moveTo(line && caretNear(lines(), line, x + scroll().x));
    },
    /** Returns the offset that an arrow leads to, if it leads anywhere. */
    move(key: "left" | "right" | "up" | "down"): number | undefined {
      if (key === "left" || key === "right")
        return moveTo(moveAcross(lines(), caret(), key === "right", options.rightToLeft()));
      const line = lines().at(caret().line.index + (key === "up" ? -1 : 1));
      const x = lastMove()?.x ?? lines().xOf(caret());
      return moveTo(line && caretNear(lines(), line, x), x);
    },
  };
}
