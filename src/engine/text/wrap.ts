import { bisect } from "../algorithms/bisect.js";
import { clamp } from "../geometry/rect.js";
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
  /** The text from this offset on had no effect on where the line ends. */
  readonly reach: number;
}

const HARD_BREAK = /[\n\v\f\x85\u2028\u2029]/;
const SPACE = /[ \t\u3000]/;
const ELLIPSIS = "…";
/** How far past a break the rules, and a dictionary, get to see. */
const LOOK_AHEAD = 24;

/** Measuring is slow, so the search starts at a guess and tries this many neighbours before it goes by halves. */
const NEIGHBOURS = 3;

/** The greatest of some rising offsets that fits. */
function lastFitting(ends: number[], guess: number, fits: (end: number) => boolean): number | undefined {
  const overflows = (index: number) => !fits(ends[index] ?? 0);
  const guessed = ends.filter((end) => end <= guess).length - 1;
  let low = 0;
  let high = ends.length;
  for (let tries = 0; tries < NEIGHBOURS && low < high; tries++) {
    const index = clamp(guessed, low, high - 1);
    if (overflows(index)) high = index;
    else low = index + 1;
  }
  return ends[bisect(low, high, overflows) - 1];
}

/**
 * Ends the line that begins at `start`: between words where it can, and else inside one. It reads little more than
 * a line's worth, so a huge text is never measured whole. `isFinal` means that no line may follow.
 */
export function endLine(
  text: string,
  start: number,
  isFinal: boolean,
  room: number,
  widthTo: (end: number, suffix: string) => number,
): LineEnd {
  const fits = (end: number, suffix: string) => widthTo(end, suffix) <= room;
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
    const width = widthTo(trimmed(limit), "");
    const allFits = width <= room;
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
    // Were all letters equally wide, it would end here. An ellipsis takes the room of about two.
    const guess = start + ((limit - start) * room) / (width || 1) - (isFinal ? 2 : 0);
    const cutAt = (find: (piece: string) => number[]) =>
      lastFitting(
        find(piece)
          .map((offset) => start + offset)
          .filter((end) => end <= limit),
        guess,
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
