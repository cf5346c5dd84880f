// What a canvas must be given to draw a piece of a paragraph as it would look in the whole.
import { RIGHT_TO_LEFT } from "./direction.js";

/** Soft hyphens, and the controls whose work is done once the levels are known. */
const UNSEEN = /[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

const JOINS_NEXT =
  /[\u0626\u0628\u062a-\u062e\u0633-\u0647\u0649\u064a\u0678-\u0687\u069a-\u06bf\u06c1\u06c2\u06cc\u06ce\u06d0\u06d1][\u064b-\u065f\u0670]*$/;
const JOINS_PREVIOUS = /[\u0622-\u064a\u0671-\u06d3\u06d5]/;

const joinsAt = (text: string, at: number) =>
  JOINS_PREVIOUS.test(text.charAt(at)) && JOINS_NEXT.test(text.slice(Math.max(0, at - 4), at));

/** Whether any piece of a text could need more than cutting out. */
export const needsShaping = (text: string): boolean => RIGHT_TO_LEFT.test(text) || text.search(UNSEEN) >= 0;

/** A piece of a text, with joiners where it is cut out of an Arabic word. A mark keeps each joiner with its letter. */
export const shapedSlice = (text: string, start: number, end: number): string =>
  start < end
    ? (joinsAt(text, start) ? "\u200f\u200d" : "") +
      text.slice(start, end).replace(UNSEEN, "") +
      (joinsAt(text, end) ? "\u200d\u200f" : "")
    : "";

/** Holds a piece to one direction with Unicode's controls, since older engines have no `context.direction`. */
export function withDirection(piece: string, rightToLeft: boolean): string {
  // Without the mark, a space at the end would take the canvas's direction and land on the wrong side.
  if (rightToLeft) return `\u202e${piece}\u200f\u202c`;
  return RIGHT_TO_LEFT.test(piece) ? `\u202d${piece}\u202c` : piece;
}
