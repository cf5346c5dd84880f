import { sameFont, type Font } from "./font.js";
import { graphemes } from "./graphemes.js";
import { textRenderers } from "./renderers.js";

export type MeasureWidth = (text: string, font: Font) => number;

const MOST_WIDTHS = 4000;
const MOST_FONTS = 16;
const LONGEST_CACHED = 200;
const FULL_WIDTH = /^[\u1100-\u11ff\u2e80-\ud83f\uf900-\ufaff\uff00-\uff60]/;

/** Stands in for a canvas: close to Noto Sans on average. */
export const estimateWidth: MeasureWidth = (text, font) =>
  graphemes(text).reduce((width, grapheme) => width + (FULL_WIDTH.test(grapheme) ? 1 : 0.52), 0) * font.size;

interface Measured {
  readonly font: Font;
  readonly width: number;
  /** The same text in another font. */
  readonly next: Measured | undefined;
}

/** Remembers the widths that a host has measured. */
export class Measurer {
  /** Changes when earlier widths no longer hold. */
  epoch = 0;
  /** By text alone, since building a key that names the font too costs more than looking through a few. */
  private readonly widths = new Map<string, Measured>();

  private readonly measure: MeasureWidth;

  constructor(measure: MeasureWidth) {
    this.measure = (text, font) =>
      textRenderers.get(font.family)?.width(text, font, measure) ?? measure(text, font);
  }

  readonly width: MeasureWidth = (text, font) => {
    if (text === "") return 0;
    if (text.length > LONGEST_CACHED) return this.measure(text, font);
    const { widths } = this;
    let fonts = 0;
    for (let known = widths.get(text); known; known = known.next, fonts++) {
      if (sameFont(known.font, font)) return known.width;
    }
    // Many at once, since finding the oldest means passing over the holes that the others have left.
    if (widths.size >= MOST_WIDTHS)
      for (const oldest of Array.from(widths.keys()).slice(0, MOST_WIDTHS / 4)) widths.delete(oldest);
    const width = this.measure(text, font);
    // The key is a copy, as a slice would keep the whole text that it came from alive.
    widths.set(` ${text}`.slice(1), { font, width, next: fonts < MOST_FONTS ? widths.get(text) : undefined });
    return width;
  };

  /** Drops all widths. Call it when a font has loaded. */
  forget(): void {
    this.widths.clear();
    this.epoch++;
  }
}
