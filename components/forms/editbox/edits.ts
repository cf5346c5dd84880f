import { clamp, graphemeBoundaries } from "../../../src/index.js";

export type Span = readonly [start: number, end: number];

/** A text and its selection, whose `anchor` stays put while its `caret` moves. */
export interface Edit {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
  /** What an IME or multi-tap has not yet settled. */
  readonly unsettled?: Span;
}

export const caretAt = (text: string, caret: number): Edit => ({ text, anchor: caret, caret });

export const selectedSpan = ({ anchor, caret }: Edit): Span => [
  Math.min(anchor, caret),
  Math.max(anchor, caret),
];

/** The nearest offset between graphemes that is not before `offset`. */
export const boundaryFrom = (text: string, offset: number): number =>
  graphemeBoundaries(text).find((each) => each >= offset) ?? text.length;

/** The nearest offset between graphemes that is before `offset`, or 0. */
export const boundaryBefore = (text: string, offset: number): number =>
  graphemeBoundaries(text).reduce((found, each) => (each < offset ? each : found), 0);

export function insert(edit: Edit, inserted: string, [start, end] = selectedSpan(edit)): Edit {
  return caretAt(edit.text.slice(0, start) + inserted + edit.text.slice(end), start + inserted.length);
}

/** The selection, or else the grapheme before the caret. */
export const spanToDelete = (edit: Edit): Span =>
  edit.anchor === edit.caret ? [boundaryBefore(edit.text, edit.caret), edit.caret] : selectedSpan(edit);

/** Moves by a grapheme, or to that end of the selection. At the text's edge it gives nothing. */
export function step(edit: Edit, forward: boolean): Edit | undefined {
  const { text, anchor, caret } = edit;
  if (anchor !== caret) return caretAt(text, selectedSpan(edit)[forward ? 1 : 0]);
  const next = forward ? boundaryFrom(text, caret + 1) : boundaryBefore(text, caret);
  return next === caret ? undefined : caretAt(text, next);
}

/**
 * Carries a selection over to the text that the field really has. Counting from the end keeps the caret in
 * place when the author refuses an edit, or formats what stands before it.
 */
export function carryOver(edit: Edit, text: string): Edit {
  const carry = (offset: number) =>
    boundaryFrom(text, clamp(offset + text.length - edit.text.length, 0, text.length));
  const caret = carry(edit.caret);
  return {
    text,
    caret,
    anchor: text === edit.text && edit.anchor !== edit.caret ? carry(edit.anchor) : caret,
  };
}

/** Text as a real input would hold it. */
export const withLineBreaks = (text: string, multiline: boolean): string =>
  multiline ? text.replace(/\r\n?/g, "\n") : text.replace(/[\r\n]+/g, " ");

/** Drops whole graphemes from the end of what was just put in until the text fits. What was there stays. */
export function limit(edit: Edit, before: string, maxLength: number): Edit {
  const { text, caret } = edit;
  if (text.length <= maxLength) return edit;
  const boundaries = graphemeBoundaries(text);
  const excess = boundaries.length - 1 - maxLength;
  if (excess <= 0) return edit;
  const end = before.endsWith(text.slice(caret)) ? caret : text.length;
  const keptBefore = Math.min(end, before.length - (text.length - end));
  let start = 0;
  while (start < keptBefore && text[start] === before[start]) start++;
  const cuts = boundaries.filter((each) => each >= start && each <= end).slice(-excess - 1);
  return cuts.length < 2 ? edit : insert(edit, "", [cuts[0] ?? end, cuts[cuts.length - 1] ?? end]);
}

/** Where an IME's unsettled text lies. Its caret is mostly at the end of that, but may be inside. */
export function composedSpan(edit: Edit, composing: string): Span {
  const [start, end] = selectedSpan(edit);
  const found = edit.text.endsWith(composing, end)
    ? end - composing.length
    : edit.text.lastIndexOf(composing, start);
  return found < 0 ? [start, end] : [found, found + composing.length];
}
