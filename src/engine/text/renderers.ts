import type { Font } from "./font.js";
import type { MeasureWidth } from "./measurer.js";

/** A custom renderer that measures and draws one font family instead of the canvas, such as a bitmap font. */
export interface TextRenderer {
  /** The `fontFamily` that this renderer handles. */
  readonly family: string;
  /** Returns the width of the text in pixels. Call `measure` for characters that you leave to a canvas font. */
  width(text: string, font: Font, measure: MeasureWidth): number;
  /** Draws a piece of text that has a single direction, in the context's current fill style. */
  draw(
    context: CanvasRenderingContext2D,
    text: string,
    font: Font,
    left: number,
    baseline: number,
    rightToLeft: boolean,
  ): void;
}

/** By family. Like the fonts of a page, they serve every Screen. */
export const textRenderers = new Map<string, TextRenderer>();
