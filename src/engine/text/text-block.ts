import { startsRightToLeft, visualOrder } from "./direction.js";
import { lineMetrics, sameFont, type Font, type LineMetrics } from "./font.js";
import type { Measurer } from "./measurer.js";
import { wrap, type LineRange } from "./wrap.js";

const ELLIPSIS = "…";
/** Text that is cut to a number of lines is read only this far for each, and a marquee slides no further. */
const LONGEST_LINE = 2000;

/** A stretch of text in one style. */
export interface TextRun<Source> {
  readonly text: string;
  readonly font: Font;
  /** Where it comes from, which tells the painter its colour. */
  readonly source: Source;
}

/** The part of a run that lies on one line. */
export interface Fragment<Source> extends TextRun<Source> {
  readonly width: number;
  readonly rightToLeft: boolean;
}

interface Wrapped {
  readonly available: number;
  readonly width: number;
  readonly lines: readonly LineRange[];
}

/** Styled text that wraps to any width. All its lines are equally high. */
export class TextBlock<Source = unknown> {
  text = "";
  metrics: LineMetrics = { height: 0, baseline: 0 };
  private runs: readonly TextRun<Source>[] = [];
  private runEnds: number[] = [];
  private mostLines = Infinity;
  private wrapped: Wrapped | undefined;
  private epoch = 0;

  constructor(private readonly measurer: Measurer) {}

  /** Returns what the change puts out of date, if anything. */
  set(runs: readonly TextRun<Source>[], mostLines = Infinity): "layout" | "paint" | undefined {
    const before = this.runs;
    const all = (same: (a: TextRun<Source>, b: TextRun<Source>) => boolean) =>
      runs.length === before.length && runs.every((run, index) => before[index] && same(run, before[index]));
    this.runs = runs;
    if (mostLines === this.mostLines && all((a, b) => a.text === b.text && sameFont(a.font, b.font))) {
      return all((a, b) => a.source === b.source) ? undefined : "paint";
    }
    let end = 0;
    this.runEnds = runs.map((run) => (end += run.text.length));
    this.text = runs.map((run) => run.text).join("");
    this.metrics = lineMetrics(
      runs.reduce((size, run) => Math.max(size, run.font.size), 0),
      this.text,
    );
    this.mostLines = mostLines;
    this.wrapped = undefined;
    return "layout";
  }

  /** The offset beyond which none of the text can show. */
  get reach(): number {
    return Math.min(this.text.length, this.mostLines * LONGEST_LINE);
  }

  widthWithin(available: number): number {
    return Math.min(available, this.wrap(available).width);
  }

  heightAt(width: number): number {
    return this.linesAt(width).length * this.metrics.height;
  }

  linesAt(width: number): readonly LineRange[] {
    return this.wrap(width).lines;
  }

  /** How many pixels of the text an ellipsis stands for, were it all on one line. */
  overflowAt(width: number): number {
    const lines = this.linesAt(width);
    if (!lines[lines.length - 1]?.ellipsis) return 0;
    return Math.max(1, Math.ceil(this.measure(0, this.reach, false)) - width);
  }

  /** `fallback` is the direction of text without letters. */
  isRightToLeft(fallback: boolean): boolean {
    return startsRightToLeft(this.text) ?? fallback;
  }

  /** A line's fragments from left to right. */
  fragments(line: LineRange, fallback: boolean): Fragment<Source>[] {
    const lineIsRightToLeft = this.isRightToLeft(fallback);
    const fragments: Fragment<Source>[] = [];
    this.eachPiece(line.start, line.end, line.ellipsis, (text, { font, source }) => {
      const width = this.measurer.width(text, font);
      const rightToLeft = (this.runs.length > 1 ? startsRightToLeft(text) : undefined) ?? lineIsRightToLeft;
      fragments.push({ text, font, source, width, rightToLeft });
    });
    return visualOrder(fragments, lineIsRightToLeft);
  }

  private eachPiece(
    start: number,
    end: number,
    ellipsis: boolean,
    visit: (text: string, run: TextRun<Source>) => void,
  ): void {
    for (let index = 0, run; (run = this.runs[index]); index++) {
      const runEnd = this.runEnds[index] ?? 0;
      if (runEnd <= start) continue;
      const runStart = runEnd - run.text.length;
      const text = this.text.slice(Math.max(start, runStart), Math.min(end, runEnd));
      const isLast = runEnd >= end;
      visit(isLast && ellipsis ? text + ELLIPSIS : text, run);
      if (isLast) break;
    }
  }

  private measure(start: number, end: number, ellipsis: boolean): number {
    let width = 0;
    this.eachPiece(start, end, ellipsis, (text, run) => (width += this.measurer.width(text, run.font)));
    return width;
  }

  private wrap(available: number): Wrapped {
    const last = this.epoch === this.measurer.epoch ? this.wrapped : undefined;
    // Lines stay the same at any width between the widest of them and the width that they were made for.
    if (last && available <= last.available && available >= Math.min(last.width, last.available)) return last;
    const text = this.text.slice(0, this.reach);
    const lines = text ? wrap(text, available, this.mostLines, this.measure.bind(this)) : [];
    const width = lines.reduce(
      (widest, line) => Math.max(widest, Math.ceil(this.measure(line.start, line.end, line.ellipsis))),
      0,
    );
    this.epoch = this.measurer.epoch;
    return (this.wrapped = { available, width, lines });
  }
}
