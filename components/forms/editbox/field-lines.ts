import { clamp, type Paragraph, type TextFragment } from "../../../src/index.js";
import type { Span } from "./edits.js";

export const CARET_WIDTH = 2;

/** A line of a field. Unlike a Label's it keeps every space, since the caret may stand there. */
export interface FieldLine {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly rightToLeft: boolean;
  readonly left: number;
  readonly width: number;
  readonly fragments: readonly TextFragment[];
}

/** Where two directions meet, or a line wraps, an offset has two places. The line and the fragment say which. */
export interface Caret {
  readonly offset: number;
  readonly line: FieldLine;
  readonly fragment: TextFragment | undefined;
}

/** A paragraph's lines, placed in a field of some width. */
export class FieldLines {
  private readonly placed: FieldLine[] = [];

  constructor(
    readonly paragraph: Paragraph,
    private readonly width: number,
    private readonly wraps: boolean,
  ) {}

  at(index: number): FieldLine | undefined {
    const { paragraph } = this;
    const line = paragraph.lineAt(index);
    const known = this.placed[index];
    if (!line || known) return known;
    const end = line.end + paragraph.text.slice(line.end, line.next).search(/[^ \t\u3000]|$/);
    const fragments = paragraph.fragmentsOf({ ...line, end });
    const rightToLeft = paragraph.isRightToLeft(line);
    const width = fragments.reduce((sum, fragment) => sum + fragment.width, 0);
    const left = rightToLeft ? this.width - width : 0;
    return (this.placed[index] = { index, start: line.start, end, rightToLeft, left, width, fragments });
  }

  /** The caret keeps to the text before it, which is what clear would delete, unless an arrow has given it a side. */
  caretAt(offset: number, side?: "before" | "after"): Caret {
    const index = this.paragraph.lineOf(offset);
    const previous = side === "before" ? this.at(index - 1) : undefined;
    // A paragraph with a run has a line for every offset.
    const line = previous?.end === offset ? previous : (this.at(index) as FieldLine);
    const before = line.fragments.find(({ start, end }) => start < offset && offset <= end);
    const after = line.fragments.find(({ start, end }) => start <= offset && offset < end);
    return { offset, line, fragment: side === "after" ? (after ?? before) : (before ?? after) };
  }

  xOf({ offset, line, fragment }: Caret): number {
    const x = line.left + (fragment ? this.paragraph.caretX(fragment, offset) : 0);
    // The spaces at which a line broke hang over its edge.
    return this.wraps ? clamp(x, 0, this.width) : x;
  }

  /** The left and right edges of the parts of a span that lie on a line. */
  rangesOf(line: FieldLine, [from, to]: Span): Span[] {
    return line.fragments
      .filter(({ start, end }) => Math.max(from, start) < Math.min(to, end))
      .map((fragment) => {
        const offsets = [Math.max(from, fragment.start), Math.min(to, fragment.end)];
        const edges = offsets.map((offset) => this.xOf({ offset, line, fragment }));
        return [Math.min(...edges), Math.max(...edges)];
      });
  }
}
