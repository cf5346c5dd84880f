import { splitGraphemes } from "unicode-segmenter/grapheme";

const PRINTABLE_ASCII = /^[ -~]*$/;

/** What a reader takes for characters: a letter with its marks, a conjunct, a whole emoji. */
export function graphemes(text: string): string[] {
  return PRINTABLE_ASCII.test(text) ? text.split("") : Array.from(splitGraphemes(text));
}

/** The offsets at which `text` may be cut, from 0 to its length. */
export function graphemeBoundaries(text: string): number[] {
  let offset = 0;
  const boundaries = [0];
  for (const grapheme of graphemes(text)) boundaries.push((offset += grapheme.length));
  return boundaries;
}
