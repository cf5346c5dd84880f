// Where the caret goes when the author's text is not the one that was typed.
import { commonEnds, toAsciiDigits } from "../../../src/index.js";
import { boundaryFrom, caretAt, type Edit } from "./edits.js";

/** Spaces and punctuation, which a formatter adds and takes away freely. */
const SEPARATOR = /[^\dA-Za-z\xc0-\u1fff\u3040-\uffff]|[\u060c\u066a-\u066c\u30fb\uff01-\uff0f\uff1a-\uff20]/;
/** A letter that is kept counts for more than the separators that a match may cost. */
const LETTER_WEIGHT = 4;
/** Beyond these, texts are not compared character by character. */
const MARGIN = 40;
const MOST_PAIRS = 100_000;

const fold = (text: string) =>
  toAsciiDigits(text)
    .split("")
    .map((character) => character.toLowerCase());
const isLetter = (character: string | undefined) => character !== undefined && !SEPARATOR.test(character);

/** For each prefix of `to`, the weight of its longest common subsequence with `from`. */
function commonWeights(from: string[], to: string[]): number[] {
  let weights = new Array<number>(to.length + 1).fill(0);
  for (const character of from) {
    const weight = isLetter(character) ? LETTER_WEIGHT : 1;
    const next = [0];
    to.forEach((other, at) =>
      next.push(
        Math.max(next[at] ?? 0, weights[at + 1] ?? 0, other === character ? (weights[at] ?? 0) + weight : 0),
      ),
    );
    weights = next;
  }
  return weights;
}

/** Finds the caret's place in `to` that keeps the most characters on the side of it where they were in `from`. */
function align(from: string[], caret: number, to: string[]): number {
  const before = commonWeights(from.slice(0, caret), to);
  const after = commonWeights(from.slice(caret).reverse(), to.slice().reverse()).reverse();
  const totals = before.map((weight, at) => weight + (after[at] ?? 0));
  const most = totals.reduce((a, b) => Math.max(a, b));
  const isBest = (at: number) => totals[at] === most;
  if (isBest(caret) && from.slice(0, caret).every((character, at) => character === to[at])) return caret;
  // Among equal places, the caret goes after the character that it followed, or to the end of that character's
  // word.
  let at = to.length;
  while (at > 0 && !(isBest(at) && to[at - 1] === from[caret - 1])) at--;
  if (at === 0) return totals.lastIndexOf(most);
  while (isBest(at + 1) && isLetter(to[at - 1]) && isLetter(to[at])) at++;
  return at;
}

function carry(from: string, caret: number, to: string): number {
  const [prefix, suffix] = commonEnds(from, to);
  const start = Math.max(0, Math.min(prefix, caret) - MARGIN);
  const tail = Math.max(0, Math.min(suffix, from.length - caret) - MARGIN);
  if (caret < prefix - MARGIN) return caret;
  if (from.length - caret < suffix - MARGIN) return caret + to.length - from.length;
  const [before, after] = [from, to].map((text) => fold(text.slice(start, text.length - tail))) as [
    string[],
    string[],
  ];
  if (before.length * after.length <= MOST_PAIRS) return start + align(before, caret - start, after);
  if (caret <= prefix) return caret;
  if (from.length - caret <= suffix) return caret + to.length - from.length;
  // A long text was rewritten on both sides, so the caret keeps as many letters before it as it had.
  let letters = before.slice(0, caret - start).filter(isLetter).length;
  return (
    start +
    1 +
    after.findIndex((character, at) => (isLetter(character) && --letters <= 0) || at === after.length - 1)
  );
}

/**
 * Moves a selection to the text that the field really has, which `onChange` may have rewritten. `over` is the
 * state before the edit, and is given only if `text` is the author's answer to that edit.
 */
export function carryOver(edit: Edit, text: string, over?: Edit): Edit {
  if (text === edit.text)
    return { text, anchor: boundaryFrom(text, edit.anchor), caret: boundaryFrom(text, edit.caret) };
  if (text === over?.text) {
    // The edit was refused. Clear still passes over a separator that comes back, or it would be stuck there.
    const deleted = text.slice(edit.caret, edit.caret + text.length - edit.text.length);
    return edit.text.length < text.length && !deleted.split("").some(isLetter)
      ? caretAt(text, edit.caret)
      : over;
  }
  const staysAtEnd = !over && edit.caret === edit.text.length;
  return caretAt(text, staysAtEnd ? text.length : boundaryFrom(text, carry(edit.text, edit.caret, text)));
}
