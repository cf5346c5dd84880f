import { graphemeBoundaries } from "./graphemes.js";
import { lineBreaks } from "./line-breaks.js";
import { clusterBoundaries, syllableBoundaries } from "./syllables.js";

/** Where one line ends, as offsets into the text. */
export interface LineEnd {
  /** The spaces or line feed at which it broke lie after this. */
  readonly end: number;
  /** Where the next line starts. After the last line, it is beyond the text. */
  readonly next: number;
  /** An ellipsis or a hyphen that is drawn after it, or "". */
  readonly suffix: string;
  /** No text from here on had a say in where it ends. */
  readonly reach: number;
}

const HARD_BREAK = /[\n\v\f\x85\u2028\u2029]/;
const SPACE = /[ \t\u3000]/;
const ELLIPSIS = "…";
/** How far past a break the rules, and a dictionary, get to see. */
const LOOK_AHEAD = 24;

/** The greatest of some rising numbers that fits. */
function lastFitting(numbers: number[], fits: (number: number) => boolean): number | undefined {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (fits(numbers[middle] ?? 0)) low = middle + 1;
    else high = middle;
  }
  return numbers[low - 1];
}

/**
 * Ends the line that begins at `start`: between words where it can, and else inside one. It reads little more than
 * a line's worth, so a huge text is never measured whole. `isFinal` means that no line may follow.
 */
export function endLine(
  text: string,
  start: number,
  isFinal: boolean,
  fits: (end: number, suffix: string) => boolean,
): LineEnd {
  function trimmed(end: number): number {
    while (end > start && SPACE.test(text.charAt(end - 1))) end--;
    return end;
  }

  for (let size = 32; ; size *= 2) {
    const ahead = text.slice(start, start + size + LOOK_AHEAD);
    const hardBreak = ahead.search(HARD_BREAK);
    const piece = hardBreak < 0 ? ahead : ahead.slice(0, hardBreak);
    const reach = start + piece.length + 1;
    const isWhole = hardBreak >= 0 || reach > text.length;
    const limit = start + (isWhole ? piece.length : size);
    const allFits = fits(trimmed(limit), "");
    if (allFits && !isWhole) continue;
    if (allFits && !(isFinal && /\S/.test(text.slice(limit)))) {
      const keepsSpaces = !isFinal && fits(limit, "");
      return {
        end: keepsSpaces ? limit : trimmed(limit),
        next: isFinal ? Infinity : reach,
        suffix: "",
        reach,
      };
    }

    const suffixAt = (end: number) => (isFinal ? ELLIPSIS : text[end - 1] === "\xad" ? "-" : "");
    const cutAt = (find: (piece: string) => number[]) =>
      lastFitting(
        find(piece)
          .map((offset) => start + offset)
          .filter((end) => end <= limit),
        (end) => fits(trimmed(end), suffixAt(end)),
      );
    if (isFinal)
      return { end: trimmed(cutAt(clusterBoundaries) ?? start), next: Infinity, suffix: ELLIPSIS, reach };

    // A line takes at least one grapheme, however narrow it is.
    const end =
      cutAt(lineBreaks) ??
      cutAt(syllableBoundaries) ??
      cutAt(clusterBoundaries) ??
      start + (graphemeBoundaries(piece)[1] ?? 0);
    let next = end;
    while (SPACE.test(text.charAt(next))) next++;
    if (next === text.length || HARD_BREAK.test(text.charAt(next))) next++;
    return { end: trimmed(end), next, suffix: suffixAt(end), reach: Math.max(reach, next + 1) };
  }
}
