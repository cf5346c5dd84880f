// The direction of each character, by UAX 9.
import createBidi, { type Bidi } from "bidi-js";
import { toAsciiDigits } from "./digits.js";

/** The letters and digits of the right-to-left scripts, and the controls that start such text. */
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

/** A service code, or groups of digits with any plus before them. */
const DIALLED = /[*#]+\d[\d*]*#|\+?(?:\(\+?\d+\)|\d+)(?:[ \xa0.-]?\(\d+\)|[ \xa0.\u2010\u2011-]\d+|\d)*/g;
const FEWEST_DIGITS = 7;

const OPENERS = "([{（［｛「『【《〈\u202a\u202b\u202d\u202e\u2066\u2067\u2068";
const CLOSERS = ")]}）］｝」』】》〉\u202c\u202c\u202c\u202c\u2069\u2069\u2069";
const BRACKET = /[()[\]{}（）［］｛｝〈-】\u202a-\u202e\u2066-\u2069]|$/g;
/** Up to this length, looking for a shorter stretch costs more than it saves. */
const SHORT_PARAGRAPH = 400;

let library: Bidi | undefined;
const bidi = () => (library ??= createBidi());

function typeOf(character: string): string {
  // The library's tables are older than many emoji.
  return /^(\ud83c[\udf00-\udfff]|[\ud83d\ud83e])/.test(character)
    ? "ON"
    : bidi().getBidiCharTypeName(character);
}

/** The library reads code units, so a character that has two gets stand-ins of its type. */
const STAND_INS: Record<string, string | undefined> = {
  L: "a",
  R: "\u05d0",
  AL: "\u0627",
  EN: "0",
  AN: "\u0660",
  NSM: "\u0300",
  BN: "\u200d",
};

/** The text as the algorithm is to see it. A phone number becomes one long number, which keeps its groups in order. */
function standInFor(text: string): string {
  const narrow = text.replace(/[\ud800-\udbff][^]/g, (pair) => (STAND_INS[typeOf(pair)] ?? "!").repeat(2));
  let shown = "";
  toAsciiDigits(narrow).replace(DIALLED, (number, at: number, digits: string) => {
    const hasPrefix = /^\(?[+*#]/.test(number) && !/\w/.test(digits.charAt(at - 1));
    if (hasPrefix || number.replace(/\D/g, "").length >= FEWEST_DIGITS)
      shown += narrow.slice(shown.length, at) + narrow.charAt(at + number.search(/\d/)).repeat(number.length);
    return number;
  });
  return shown + narrow.slice(shown.length);
}

/** Whether any of a left-to-right paragraph may run the other way. Half a phone number, alone in it, does not. */
export const mixesDirections = (text: string): boolean =>
  RIGHT_TO_LEFT.test(text) && !(text.length < 40 && /^[\d ()+*#.-]*$/.test(toAsciiDigits(text)));

/** Whether a text's first letter is one of a right-to-left script. `fallback` is the answer if it has no letter. */
export function startsRightToLeft(text: string, fallback = false): boolean {
  if (!fallback && !RIGHT_TO_LEFT.test(text)) return false;
  for (let at = 0, isolates = 0; at < text.length; at++) {
    const type = /[\udc00-\udfff]/.test(text.charAt(at)) ? "" : typeOf(text.slice(at, at + 2));
    if (/^(LR|RL|FS)I$/.test(type)) isolates++;
    else if (type === "PDI") isolates = Math.max(0, isolates - 1);
    else if (isolates === 0 && /^(L|R|AL)$/.test(type)) return type !== "L";
  }
  return fallback;
}

/**
 * The least of a paragraph that decides the directions between two offsets. Nothing has an effect across a letter
 * that lies outside all brackets and embeddings.
 */
function stretchAround(text: string, start: number, end: number): [from: number, to: number] {
  const isLetter = (at: number) => /[a-z\u05d0-\u05ea\u0621-\u064a]/i.test(text.charAt(at));
  const awaited: string[] = [];
  let from = 0;
  BRACKET.lastIndex = 0;
  for (let gapStart = 0, found; (found = BRACKET.exec(text)); gapStart = BRACKET.lastIndex) {
    if (awaited.length === 0) {
      for (let at = Math.min(start, found.index - 1); at >= gapStart && at > from; at--)
        if (isLetter(at)) from = at;
      for (let at = Math.max(end, gapStart); at < found.index; at++) if (isLetter(at)) return [from, at + 1];
    }
    if (!found[0]) break;
    const closer = CLOSERS[OPENERS.indexOf(found[0])];
    if (closer) awaited.push(closer);
    else if (found[0] === awaited[awaited.length - 1]) awaited.pop();
  }
  return [from, text.length];
}

/** The levels of one line of a paragraph, where odd ones run from right to left. */
export function levelsOf(paragraph: string, start: number, end: number, rightToLeft: boolean): Uint8Array {
  const [from, to] = paragraph.length > SHORT_PARAGRAPH ? stretchAround(paragraph, start, end) : [0];
  const { levels } = bidi().getEmbeddingLevels(
    standInFor(paragraph.slice(from, to)),
    rightToLeft ? "rtl" : "ltr",
  );
  // The spaces at the end of a line go with the paragraph. (L1)
  for (let at = end - 1; at >= start && /[ \t\u3000]/.test(paragraph.charAt(at)); at--)
    levels[at - from] = Number(rightToLeft);
  return levels.subarray(start - from, end - from);
}

/** Puts the pieces of a line in order from left to right. (L2) */
export function reorder<Piece extends { readonly level: number }>(pieces: Piece[]): Piece[] {
  for (let level = pieces.reduce((most, piece) => Math.max(most, piece.level), 0); level > 0; level--) {
    for (let first = 0; first < pieces.length; first++) {
      let end = first;
      while ((pieces[end]?.level ?? 0) >= level) end++;
      for (const piece of pieces.slice(first, end).reverse()) pieces[first++] = piece;
    }
  }
  return pieces;
}
