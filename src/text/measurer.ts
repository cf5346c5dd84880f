import { cssFont, type Font } from "./font.js";
import { graphemes } from "./graphemes.js";

export type MeasureText = (text: string, font: Font) => number;

const MOST_WIDTHS = 4000;
const LONGEST_CACHED = 200;
const FULL_WIDTH = /^[\u1100-\u11ff\u2e80-\ud83f\uf900-\ufaff\uff00-\uff60]/;

/** Stands in for a canvas: close to Noto Sans on average. */
export const estimateWidth: MeasureText = (text, font) =>
  graphemes(text).reduce((width, grapheme) => width + (FULL_WIDTH.test(grapheme) ? 1 : 0.52), 0) * font.size;

/** Remembers the widths that a host has measured. */
export class Measurer {
  /** Changes when earlier widths no longer hold. */
  epoch = 0;
  private readonly widths = new Map<string, number>();

  constructor(private readonly measure: MeasureText) {}

  width(text: string, font: Font): number {
    if (text === "") return 0;
    if (text.length > LONGEST_CACHED) return this.measure(text, font);
    const key = `${cssFont(font)}\n${text}`;
    let width = this.widths.get(key);
    if (width === undefined) {
      if (this.widths.size >= MOST_WIDTHS) this.widths.clear();
      this.widths.set(key, (width = this.measure(text, font)));
    }
    return width;
  }

  /** For when a font has arrived. */
  forget(): void {
    this.widths.clear();
    this.epoch++;
  }
}
