import { graphemeBoundaries } from "../../../src/index.js";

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

/** The offsets between graphemes near `offset`, with at least one on each side unless the text ends there. */
function boundariesAround(text: string, offset: number): number[] {
  for (let reach = 32; ; reach *= 2) {
    let from = Math.max(0, offset - reach);
    // The two letters of a flag are paired from the start of a row of flags, so the slice must begin there.
    while (from > 0 && /[\ud800-\udfff]/.test(text.charAt(from))) from--;
    const to = offset + reach;
    const found = graphemeBoundaries(text.slice(from, to)).map((each) => from + each);
    // The boundaries near the ends of the slice may be wrong, so they are dropped.
    const sure = found.slice(from > 0 ? 3 : 0, to < text.length ? -2 : undefined);
    const isEnough =
      (from === 0 || sure.some((each) => each < offset)) &&
      (to >= text.length || sure.some((each) => each >= offset));
    if (isEnough) return sure;
  }
}

/** The nearest offset between graphemes that is not before `offset`. */
export const boundaryFrom = (text: string, offset: number): number =>
  offset && (boundariesAround(text, offset).find((each) => each >= offset) ?? text.length);

/** The nearest offset between graphemes that is before `offset`, or 0. */
export const boundaryBefore = (text: string, offset: number): number =>
  boundariesAround(text, offset).reduce((found, each) => (each < offset ? each : found), 0);

export function insert(edit: Edit, inserted: string, [start, end] = selectedSpan(edit)): Edit {
  return caretAt(edit.text.slice(0, start) + inserted + edit.text.slice(end), start + inserted.length);
}

/** The selection, or else the grapheme before the caret. */
export const spanToDelete = (edit: Edit): Span =>
  edit.anchor === edit.caret ? [boundaryBefore(edit.text, edit.caret), edit.caret] : selectedSpan(edit);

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
