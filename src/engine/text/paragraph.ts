import { commonEnds } from "./common-ends.js";
import { createLevels, mixesDirections, startsRightToLeft } from "./direction.js";
import { lineMetrics, sameFont, type LineMetrics } from "./font.js";
import { fragmentsOf, type TextFragment } from "./fragments.js";
import type { MeasureWidth } from "./measurer.js";
import { Runs, type TextRun } from "./runs.js";
import { endLine, type LineEnd } from "./wrap.js";

/** A box in a line is centred this far above the baseline, in font sizes, where capitals are. */
const MIDDLE = 0.36;
const LAM_ALEF = /\u0644[\u0622\u0623\u0625\u0627]/;

export interface ParagraphOptions {
  /** The width at which lines wrap, in pixels. Default: no wrapping. */
  readonly width?: number;
  /** The maximum number of lines. If the text is longer, the last line ends in an ellipsis. Default: all. */
  readonly lines?: number;
  /** The text direction. With "auto", each paragraph takes the direction of its first letter. Default: "auto". */
  readonly dir?: "ltr" | "rtl" | "auto";
  /** Whether text that has no letters, such as a number, runs from right to left. Default: false. */
  readonly rightToLeft?: boolean;
}

export interface TextLine extends LineEnd {
  readonly start: number;
  readonly top: number;
  readonly height: number;
  /** From the top of the line. */
  readonly baseline: number;
  /** From the top of the line to the middle of a box in it. */
  readonly middle: number;
}

/** The text between two line feeds, which has one direction. */
interface Part {
  readonly text: string;
  readonly origin: number;
  readonly rightToLeft: boolean;
  /** Missing if all of it runs left to right. */
  readonly levelsOf?: ReturnType<typeof createLevels>;
}

/** Lays out styled text: wraps it to a width, and orders mixed-direction text. Each line is computed when it is first read. */
export class Paragraph<Source = unknown> {
  readonly text: string;
  /** The metrics of a line without a tall inline box. */
  readonly metrics: LineMetrics;
  private readonly runs: Runs<Source>;
  private readonly fontSize: number;
  private known: TextLine[] = [];
  /** The old lines after an edit, and how far it moved them. They are reused once a new line starts where an old one did. */
  private spare: { lines: TextLine[]; index: number; shift: number } | undefined;
  private part: Part | undefined;
  /** The fragments of lines whose order took work to find. */
  private ordered: Map<TextLine, TextFragment<Source>[]> | undefined;
  /** The fragments of the first line, which for most labels is the only one. */
  private firstFragments: TextFragment<Source>[] | undefined;

  /** With the `previous` layout of a text in one style, only what has changed is wrapped again. */
  constructor(
    runs: readonly TextRun<Source>[],
    measure: MeasureWidth,
    private readonly options: ParagraphOptions = {},
    previous?: Paragraph<Source>,
  ) {
    this.runs = new Runs(runs, measure);
    this.text = this.runs.text;
    this.fontSize = runs.reduce((size, run) => Math.max(size, run.font.size), 0);
    this.metrics = lineMetrics(this.fontSize, this.text);
    if (previous && this.wrapsLike(previous)) this.takeLines(previous);
  }

  /** All the lines. */
  get lines(): readonly TextLine[] {
    while (this.addLine());
    return this.known;
  }

  get height(): number {
    const last = this.lines[this.known.length - 1];
    return last ? last.top + last.height : 0;
  }

  /** Even an empty text has one line, if it has a run. */
  lineAt(index: number): TextLine | undefined {
    while (index >= this.known.length && this.addLine());
    return this.known[index];
  }

  /** The index of the line on which an offset lies. */
  lineOf(offset: number): number {
    while ((this.known[this.known.length - 1]?.next ?? 0) <= offset && this.addLine());
    let index = this.known.length - 1;
    while ((this.known[index]?.start ?? 0) > offset) index--;
    return index;
  }

  /** The width of the text between two offsets, were it on one line. */
  widthOf(start: number, end: number, suffix = ""): number {
    return this.runs.widthOf(start, end, suffix);
  }

  /** The direction of the text between the line feeds around a line. */
  isRightToLeft(line: TextLine): boolean {
    return this.partAround(line).rightToLeft;
  }

  /** A line's fragments from left to right. */
  fragmentsOf(line: TextLine): TextFragment<Source>[] {
    const isFirst = line === this.known[0];
    const known = isFirst ? this.firstFragments : this.ordered?.get(line);
    if (known) return known;
    const { origin, rightToLeft, levelsOf } = this.partAround(line);
    const levels = levelsOf?.(line.start - origin, line.end - origin);
    const fragments = fragmentsOf(this.runs, { ...line, rightToLeft }, levels);
    if (isFirst) this.firstFragments = fragments;
    else if (levels) (this.ordered ??= new Map()).set(line, fragments);
    return fragments;
  }

  /** Where in a fragment the caret stands at an offset, counted as the fragment's `x` is. */
  caretX({ start, level, x, width }: TextFragment<Source>, offset: number): number {
    const upTo = (end: number) => (end > start ? Math.min(width, this.widthOf(start, end)) : 0);
    // Lam and alef are one glyph, which the caret halves.
    const isInLigature = offset > start && LAM_ALEF.test(this.text.slice(offset - 1, offset + 1));
    const advance = isInLigature ? (upTo(offset - 1) + upTo(offset + 1)) / 2 : upTo(offset);
    return x + (level % 2 ? width - advance : advance);
  }

  private partAround({ start }: TextLine): Part {
    const { part, options } = this;
    if (part && start >= part.origin && start <= part.origin + part.text.length) return part;
    const origin = start && this.text.lastIndexOf("\n", start - 1) + 1;
    const end = this.text.indexOf("\n", start);
    const text = this.text.slice(origin, end < 0 ? undefined : end);
    const { dir = "auto" } = options;
    const rightToLeft = dir === "auto" ? startsRightToLeft(text, options.rightToLeft) : dir === "rtl";
    const levelsOf = rightToLeft || mixesDirections(text) ? createLevels(text, rightToLeft) : undefined;
    return (this.part = { text, origin, rightToLeft, levelsOf });
  }

  private addLine(): boolean {
    const { known, runs, text } = this;
    const { width = Infinity, lines = Infinity } = this.options;
    const last = known[known.length - 1];
    const start = last?.next ?? 0;
    if (start > text.length || runs.list.length === 0) return false;
    const widthTo = (end: number, suffix: string) => runs.widthOf(start, end, suffix);
    const { end, next, suffix, reach } =
      this.spareEnd(start) ?? endLine(text, start, known.length + 1 >= lines, width, widthTo);

    let { height, baseline } = this.metrics;
    let middle = baseline - this.fontSize * MIDDLE;
    runs.each(start, end, ({ box }, from, to) => {
      if (!box || from === to) return;
      const rise = Math.max(0, Math.round(box.height / 2 - middle));
      baseline += rise;
      middle += rise;
      height = Math.max(height + rise, Math.round(middle - box.height / 2) + box.height);
    });
    known.push({
      start,
      end,
      next,
      suffix,
      reach,
      top: last ? last.top + last.height : 0,
      height,
      baseline,
      middle,
    });
    return true;
  }

  private wrapsLike(other: Paragraph<Source>): boolean {
    const [ours, theirs] = [this, other].map(({ runs: { list }, options }) =>
      list.length === 1 && !list[0]?.box && options.lines === undefined ? list[0] : undefined,
    );
    return (
      Boolean(ours && theirs && sameFont(ours.font, theirs.font)) &&
      this.runs.measure === other.runs.measure &&
      this.options.width === other.options.width &&
      this.metrics.height === other.metrics.height
    );
  }

  private takeLines({ text, known }: Paragraph<Source>): void {
    const [prefix, suffix] = commonEnds(text, this.text);
    const changed = known.findIndex((line) => line.reach > prefix);
    this.known = known.slice(0, changed < 0 ? undefined : changed);
    // The letters before a line decide whether its first is joined.
    const index = known.findIndex((line) => line.start > text.length - suffix + 4);
    if (index >= 0) this.spare = { lines: known, index, shift: this.text.length - text.length };
  }

  private spareEnd(start: number): LineEnd | undefined {
    const { spare } = this;
    if (!spare) return undefined;
    const { lines, shift } = spare;
    let line;
    while ((line = lines[spare.index]) && line.start + shift < start) spare.index++;
    if (line?.start !== start - shift) return undefined;
    return { end: line.end + shift, next: line.next + shift, suffix: line.suffix, reach: line.reach + shift };
  }
}
