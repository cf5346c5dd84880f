const BREAK_AFTER = /[ \t\u200b\u3000\-\u2010\u2013\u2014/]/;
/** Han, kana, Hangul, full-width forms and emoji: scripts that break between any two characters. */
const BREAKS_ANYWHERE = /[\u2e80-\udfff\uf900-\ufaff\uff00-\uffef]/;
const NEVER_STARTS_A_LINE =
  /[!),.:;?\]}%…、。々〉》」』】〕ぁぃぅぇぉっゃゅょァィゥェォッャュョー・！），．：；？]/;
const NEVER_ENDS_A_LINE = /[([{〈《「『【〔（]/;

export const isSpace = (character: string): boolean => character === " " || character === "\u3000";

/** Whether a line may end at `offset`, which is a grapheme boundary inside `text`. */
export function canBreakAt(text: string, offset: number): boolean {
  const before = text.charAt(offset - 1);
  const after = text.charAt(offset);
  if (isSpace(after) || isSpace(before)) return true;
  if (NEVER_STARTS_A_LINE.test(after) || NEVER_ENDS_A_LINE.test(before)) return false;
  // "-5", "1/2" and "2024-03-09" read badly in two parts.
  if (BREAK_AFTER.test(before)) return !/\d/.test(after);
  return BREAKS_ANYWHERE.test(before) || BREAKS_ANYWHERE.test(after);
}
