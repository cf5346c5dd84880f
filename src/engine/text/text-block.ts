import { sameFont, type InkOverhang } from "./font.js";
import type { Measurer } from "./measurer.js";
import { Paragraph, type ParagraphOptions } from "./paragraph.js";
import type { TextRun } from "./runs.js";

/** Text that is cut to a number of lines is read only this far for each, and a marquee slides no further. */
const LONGEST_LINE = 2000;

/** Gives the size of the box that a run stands for, within a width. */
export type MeasureBox<Source> = (source: Source, available: number) => TextRun["box"];

type Options = Omit<ParagraphOptions, "width">;

interface Wrapped<Source> {
  readonly paragraph: Paragraph<Source>;
  readonly runs: readonly TextRun<Source>[];
  readonly available: number;
  readonly width: number;
  readonly epoch: number;
}

const all = <Item>(a: readonly Item[], b: readonly Item[], same: (a: Item, b: Item) => boolean) =>
  a.length === b.length && a.every((item, index) => same(item, b[index] as Item));

/** A responder's text, which layout may ask for at any width. It keeps its last Paragraph. */
export class TextBlock<Source = unknown> {
  /** What the mirror shows. */
  text = "";
  texts: readonly string[] | undefined;
  private runs: readonly TextRun<Source>[] = [];
  private options: Options = {};
  private wrapped: Wrapped<Source> | undefined;
  private isStale = true;

  constructor(
    private readonly measurer: Measurer,
    private readonly measureBox: MeasureBox<Source>,
  ) {}

  get overhang(): InkOverhang | undefined {
    return this.wrapped?.paragraph.metrics.overhang;
  }

  /** Returns what the change puts out of date, if anything. */
  set(given: readonly TextRun<Source>[], options: Options): "layout" | "paint" | undefined {
    let room = (options.lines ?? Infinity) * LONGEST_LINE;
    const runs: TextRun<Source>[] = [];
    for (const run of given) {
      if (room > 0) runs.push(run.text.length > room ? { ...run, text: run.text.slice(0, room) } : run);
      room -= run.text.length;
    }
    const { lines, dir, rightToLeft } = this.options;
    const wrapsAlike =
      options.lines === lines &&
      all(runs, this.runs, (a, b) => a.text === b.text && sameFont(a.font, b.font));
    const looksAlike = options.dir === dir && options.rightToLeft === rightToLeft;
    if (wrapsAlike && looksAlike && all(runs, this.runs, (a, b) => a.source === b.source)) return undefined;
    this.runs = runs;
    this.options = options;
    this.isStale = true;
    return wrapsAlike ? "paint" : "layout";
  }

  widthWithin(available: number): number {
    return Math.min(available, this.wrap(available).width);
  }

  heightAt(width: number): number {
    return this.at(width).height;
  }

  at(width: number): Paragraph<Source> {
    return this.wrap(width).paragraph;
  }

  /** All the text on one line, for a marquee. */
  unwrapped(width: number): Paragraph<Source> {
    const runs = this.wrap(width).runs.map((run) => ({ ...run, text: run.text.replace(/\n/g, " ") }));
    return new Paragraph(runs, this.measurer.width, this.options);
  }

  /** How many pixels of the text an ellipsis stands for, were it all on one line. */
  overflowAt(width: number): number {
    const paragraph = this.at(width);
    if (paragraph.lines[paragraph.lines.length - 1]?.suffix !== "…") return 0;
    return Math.max(1, Math.ceil(paragraph.widthOf(0, paragraph.text.length)) - width);
  }

  private wrap(available: number): Wrapped<Source> {
    const { epoch, width: measure } = this.measurer;
    const last = this.wrapped?.epoch === epoch ? this.wrapped : undefined;
    const runs = this.runs.some(isBox)
      ? this.runs.map((run) => (isBox(run) ? { ...run, box: this.measureBox(run.source, available) } : run))
      : this.runs;
    // Lines stay the same at any width between the widest of them and the width that they were made for.
    const holds =
      last &&
      !this.isStale &&
      available <= last.available &&
      available >= Math.min(last.width, last.available);
    if (holds && (runs === last.runs || all(runs, last.runs, sameBox))) return last;

    const paragraph = new Paragraph(runs, measure, { ...this.options, width: available }, last?.paragraph);
    const width = paragraph.lines.reduce(
      (widest, line) => Math.max(widest, Math.ceil(paragraph.widthOf(line.start, line.end, line.suffix))),
      0,
    );
    this.isStale = false;
    return (this.wrapped = { paragraph, runs, available, width, epoch });
  }
}

const isBox = (run: TextRun) => run.box !== undefined;
const sameBox = ({ box: a }: TextRun, { box: b }: TextRun) =>
  a?.width === b?.width && a?.height === b?.height;
