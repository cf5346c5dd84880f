import { graphemeBoundaries } from "./graphemes.js";
import { canBreakAt, isSpace } from "./line-breaks.js";

/** Offsets into the text. The spaces or line feed at which a line broke lie after its `end`. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
  /** Text is left out after it. */
  readonly ellipsis: boolean;
}

/** The width of a stretch of the text, with or without an ellipsis after it. */
export type MeasureRange = (start: number, end: number, ellipsis: boolean) => number;

/** Most labels are such a line and fit, which one measure shows. */
const SHORT_LINE = /^.{0,31}\S$/;

/** The greatest count up to `most` that fits. It doubles first, so a huge text is never measured whole. */
function greatestFit(most: number, fits: (count: number) => boolean): number {
  let low = 0;
  let high = 32;
  for (; high < most && fits(high); high *= 2) low = high;
  if (high >= most) {
    if (fits(most)) return most;
    high = most;
  }
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Breaks text into at most `mostLines` lines, between words where it can and else between graphemes. */
export function wrap(text: string, width: number, mostLines: number, measure: MeasureRange): LineRange[] {
  if (SHORT_LINE.test(text) && measure(0, text.length, false) <= width)
    return [{ start: 0, end: text.length, ellipsis: false }];
  const lines: LineRange[] = [];
  const trimmed = (start: number, end: number) => {
    while (end > start && isSpace(text.charAt(end - 1))) end--;
    return end;
  };

  let paragraphStart = 0;
  for (const paragraph of text.split("\n")) {
    const origin = paragraphStart;
    const paragraphEnd = origin + paragraph.length;
    const boundaries = graphemeBoundaries(paragraph);
    const offsetOf = (index: number) => origin + (boundaries[index] ?? paragraph.length);
    paragraphStart = paragraphEnd + 1;

    let first = 0;
    do {
      const start = offsetOf(first);
      const remaining = boundaries.length - 1 - first;
      const fitting = (ellipsis: boolean) =>
        greatestFit(remaining, (count) => measure(start, offsetOf(first + count), ellipsis) <= width);
      let count = fitting(false);

      if (lines.length + 1 >= mostLines) {
        const ellipsis = /\S/.test(text.slice(offsetOf(first + count)));
        lines.push({
          start,
          end: trimmed(start, offsetOf(first + (ellipsis ? fitting(true) : count))),
          ellipsis,
        });
        return lines;
      }
      let end = paragraphEnd;
      if (count < remaining) {
        let atBreak = count;
        while (atBreak > 0 && !canBreakAt(text, offsetOf(first + atBreak))) atBreak--;
        // A line takes at least one grapheme, however narrow it is.
        count = atBreak || count || 1;
        end = trimmed(start, offsetOf(first + count));
        while (count < remaining && isSpace(text.charAt(offsetOf(first + count)))) count++;
      }
      lines.push({ start, end, ellipsis: false });
      first += count;
    } while (first < boundaries.length - 1);
  }
  return lines;
}
