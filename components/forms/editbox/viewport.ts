import { createMemo, createSignal, type Accessor } from "solid-js";
import { clamp, lineMetrics, useTextMeasure, type ContentSize } from "../../../src/index.js";
import type { Edit } from "./edits.js";
import { CARET_WIDTH, layOutText, type TextLayout } from "./text-layout.js";

/** The width of a field that nothing stretches, in font sizes. */
const NATURAL_WIDTH = 8;

interface ViewportOptions {
  /** What is drawn, so a password's is masked already. */
  edit: Accessor<Edit>;
  multiline: Accessor<boolean>;
  mostLines: Accessor<number>;
  rightToLeft: Accessor<boolean>;
}

interface Scroll {
  readonly x: number;
  readonly line: number;
}

export type Viewport = ReturnType<typeof createViewport>;

/** The part of a field's text that shows, which follows the caret. */
export function createViewport(options: ViewportOptions) {
  const style = useTextMeasure();
  const [size, setSize] = createSignal({ width: 0, height: 0 });
  const text = createMemo(() => options.edit().text);
  const metrics = createMemo(() => lineMetrics(style().font.size, text()));

  const layoutAt = createMemo(() => {
    const { width: measure } = style();
    const given = { text: text(), multiline: options.multiline(), rightToLeft: options.rightToLeft() };
    let last: { width: number; layout: TextLayout } | undefined;
    return (width: number) => {
      if (last?.width !== width) last = { width, layout: layOutText({ ...given, width, measure }) };
      return last.layout;
    };
  });
  const layout = () => layoutAt()(size().width);
  const linesInView = () => Math.max(1, Math.floor(size().height / metrics().height));

  function showCaret(from: Scroll): Scroll {
    const { width } = size();
    if (width === 0) return from;
    const { lineOf, lineCount, xOf, piecesOf } = layout();
    const { caret } = options.edit();
    if (options.multiline()) {
      const line = clamp(from.line, lineOf(caret) - linesInView() + 1, lineOf(caret));
      return { x: 0, line: clamp(line, 0, Math.max(0, lineCount - linesInView())) };
    }
    const overflow = Math.max(0, piecesOf(0).reduce((sum, piece) => sum + piece.width, CARET_WIDTH) - width);
    // Some text stays in sight on both sides of the caret.
    const margin = Math.min(style().font.size, width / 3);
    const x = clamp(from.x, xOf(caret) + margin - width, xOf(caret) - margin);
    return { x: Math.round(options.rightToLeft() ? clamp(x, -overflow, 0) : clamp(x, 0, overflow)), line: 0 };
  }
  const scroll = createMemo(showCaret, { x: 0, line: 0 });

  const contentSize = createMemo((): ContentSize => {
    const [at, { height }, mostLines] = [layoutAt(), metrics(), options.mostLines()];
    const natural = style().font.size * NATURAL_WIDTH;
    return {
      widthWithin: (available) => Math.min(available, natural),
      heightAt: (width) => Math.min(mostLines, at(width).lineCount) * height,
    };
  });

  /** Where the caret stood before a series of moves up and down, so that a short line does not pull it aside. */
  let goal: { x: number; caret: number; text: string } | undefined;

  return {
    edit: options.edit,
    metrics,
    layout,
    linesInView,
    setSize,
    scroll,
    contentSize,
    offsetOnLine(by: -1 | 1): number | undefined {
      const { lineOf, lineCount, xOf, offsetAt } = layout();
      const { caret } = options.edit();
      const line = lineOf(caret) + by;
      if (line < 0 || line >= lineCount) return undefined;
      const x = goal?.caret === caret && goal.text === text() ? goal.x : xOf(caret);
      goal = { x, caret: offsetAt(line, x), text: text() };
      return goal.caret;
    },
  };
}
