import { reorder } from "./direction.js";
import type { Runs, TextRun } from "./runs.js";

/** The part of a run that lies on one line and goes one way. */
export interface TextFragment<Source = unknown> {
  readonly run: TextRun<Source>;
  /** Its offsets in the paragraph's text. */
  readonly start: number;
  readonly end: number;
  /** What is drawn. For a box it is "". */
  readonly text: string;
  /** As in Unicode's bidirectional algorithm: it runs from right to left if this is odd. */
  readonly level: number;
  /** From the left of the line's first fragment. */
  readonly x: number;
  readonly width: number;
}

/** A line's fragments from left to right. `levels` begin at the line's start. */
export function fragmentsOf<Source>(
  runs: Runs<Source>,
  line: { start: number; end: number; suffix: string; rightToLeft: boolean },
  levels: Uint8Array | undefined,
): TextFragment<Source>[] {
  const pieces: { -readonly [Name in keyof TextFragment]: TextFragment<Source>[Name] }[] = [];
  const add = (run: TextRun<Source>, start: number, end: number, level: number, text: string) =>
    pieces.push({ run, start, end, level, text, x: 0, width: 0 });

  runs.each(line.start, line.end, (run, runStart, runEnd) => {
    for (let start = runStart, end; start < runEnd; start = end) {
      const level = levels?.[start - line.start] ?? 0;
      for (end = levels ? start : runEnd; end < runEnd && levels?.[end - line.start] === level;) end++;
      add(run, start, end, level, run.box ? "" : runs.slice(start, end));
    }
    if (!line.suffix || runEnd < line.end) return;
    // An ellipsis stands at the line's end, and a hyphen at its word's.
    const last = pieces[pieces.length - 1];
    const level = Number(line.rightToLeft);
    if (last && !run.box && (last.level === level || line.suffix === "-")) last.text += line.suffix;
    else add({ ...run, box: undefined }, runEnd, runEnd, level, line.suffix);
  });

  let x = 0;
  for (const piece of levels ? reorder(pieces) : pieces) {
    piece.x = x;
    x += piece.width = piece.run.box?.width ?? runs.measure(piece.text, piece.run.font);
  }
  return pieces;
}
