const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f]/;
const LETTER =
  /[A-Za-z\u00c0-\u02af\u0370-\u065f\u066e-\u06ef\u06fa-\u1fff\u200e\u200f\u3040-\ud7ff\ufb00-\ufefc]/;
/** Groups of digits with separators between, or a plus before: phone numbers and the like. */
const DIGIT_GROUPS = /\+?\(?[\d\u0660-\u0669]+\)?(?:[ -]\(?[\d\u0660-\u0669]+\)?)+|\+[\d\u0660-\u0669]+/g;

const EMBED_LTR = "\u202a";
const EMBED_RTL = "\u202b";
const OVERRIDE_LTR = "\u202d";
const MARK_RTL = "\u200f";
const POP = "\u202c";

/** The direction of the first letter, or undefined for text without letters. */
export function startsRightToLeft(text: string): boolean | undefined {
  const letter = LETTER.exec(text);
  return letter ? RIGHT_TO_LEFT.test(letter[0]) : undefined;
}

/**
 * Text as a canvas must be given it. Older engines have no `context.direction`, so the direction travels
 * in Unicode's controls, which also keep the groups of a phone number in order.
 */
export function withDirection(text: string, rightToLeft: boolean): string {
  if (!rightToLeft && !RIGHT_TO_LEFT.test(text)) return text;
  const inner = text.replace(DIGIT_GROUPS, (digits) => OVERRIDE_LTR + digits + POP);
  // A space that ends the text would take the canvas's direction, and land on the wrong side.
  const end = rightToLeft && /\s$/.test(text) ? MARK_RTL : "";
  return (rightToLeft ? EMBED_RTL : EMBED_LTR) + inner + end + POP;
}

/** Orders a line's pieces from left to right. A stretch against the line's direction keeps its own order. */
export function visualOrder<Piece extends { rightToLeft: boolean }>(
  pieces: Piece[],
  rightToLeft: boolean,
): Piece[] {
  const ordered: Piece[] = [];
  let stretchStart = 0;
  for (const piece of pieces) {
    if (piece.rightToLeft === rightToLeft) stretchStart = ordered.push(piece);
    else ordered.splice(stretchStart, 0, piece);
  }
  return rightToLeft ? ordered.reverse() : ordered;
}
