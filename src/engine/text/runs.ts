import { bisect } from "../algorithms/bisect.js";
import type { Font } from "./font.js";
import { graphemeBoundaries } from "./graphemes.js";
import type { MeasureWidth } from "./measurer.js";
import { needsShaping, shapedSlice } from "./shaping.js";

/** The placeholder `text` for a `TextRun` that is an inline box. */
export const INLINE_BOX = "\ufffc";

/** A piece of text in one style, or an inline box. */
export interface TextRun<Source = unknown> {
  /** For a box, `INLINE_BOX`. */
  readonly text: string;
  readonly font: Font;
  /** Anything of yours, such as what gives it its colour. */
  readonly source: Source;
  /** The size of a box. Default: it is text. */
  readonly box?: { readonly width: number; readonly height: number };
}

function graphemeEnd(text: string, offset: number): number {
  const from = Math.max(0, offset - 16);
  return (
    from + (graphemeBoundaries(text.slice(from, offset + 16)).find((each) => from + each >= offset) ?? 0)
  );
}

/** Runs as one text, of which any stretch can be measured. */
export class Runs<Source> {
  text = "";
  private readonly ends: number[];
  private readonly isPlain: boolean;

  constructor(
    readonly list: readonly TextRun<Source>[],
    readonly measure: MeasureWidth,
  ) {
    const ends = list.map((run) => (this.text += run.text).length);
    // A vowel sign that began a run of its own would be drawn on a dotted circle.
    this.ends = ends.map((end, index) =>
      list[index]?.box || this.text.charAt(end) < "\u0300" ? end : graphemeEnd(this.text, end),
    );
    this.isPlain = !needsShaping(this.text);
  }

  /** Visits the part of each run that lies between two offsets. */
  each(start: number, end: number, visit: (run: TextRun<Source>, start: number, end: number) => void): void {
    const { ends, list } = this;
    let index = ends.length > 1 ? bisect(0, ends.length - 1, (each) => (ends[each] ?? 0) > start) : 0;
    // An empty stretch still has a run, whose font an ellipsis takes.
    for (let run; (run = list[index]); index++) {
      const to = Math.min(end, ends[index] ?? end);
      visit(run, start, to);
      if ((start = to) >= end) break;
    }
  }

  /** What a canvas is to be given for a part of one run. */
  slice(start: number, end: number): string {
    return this.isPlain ? this.text.slice(start, end) : shapedSlice(this.text, start, end);
  }

  widthOf(start: number, end: number, suffix = ""): number {
    let width = 0;
    this.each(start, end, ({ box, font }, from, to) => {
      if (box && from < to) width += box.width;
      width += this.measure((box ? "" : this.slice(from, to)) + (to === end ? suffix : ""), font);
    });
    return width;
  }
}
