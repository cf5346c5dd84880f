import { graphemes, startsRightToLeft } from "../../../src/index.js";

/** A stretch of a line that runs one way. Its offsets are into the line. */
export interface Run {
  readonly start: number;
  end: number;
  /** As in Unicode's bidirectional algorithm: odd runs from right to left. */
  readonly level: number;
}

const DIGIT = /^[\d\u0660-\u0669\u06f0-\u06f9]/;
const WITHIN_NUMBER = /^[ .,:/\-\u066b\u066c]$/;

/** A letter for each grapheme: left to right, right to left, a digit or part of a number, or neutral. */
function classify(parts: readonly string[]): string {
  const isDigit = (index: number) => DIGIT.test(parts[index] ?? "");
  const classes = parts.map((part, index) => {
    const joinsNumber =
      isDigit(index + 1) && (part === "+" || (WITHIN_NUMBER.test(part) && isDigit(index - 1)));
    if (isDigit(index) || joinsNumber) return "D";
    const rightToLeft = startsRightToLeft(part);
    return rightToLeft === undefined ? "N" : rightToLeft ? "R" : "L";
  });
  return classes.join("");
}

/**
 * A line's runs from left to right. A canvas does not tell where it puts each letter, so a field orders the runs
 * itself and draws them one by one. As in a Label, the groups of a phone number keep their order.
 */
export function visualRuns(line: string, rightToLeft: boolean): Run[] {
  if (!rightToLeft && !/[\u0590-\u08ff\ufb1d-\ufefc]/.test(line))
    return [{ start: 0, end: line.length, level: 0 }];
  const parts = graphemes(line);
  const base = rightToLeft ? "R" : "L";
  const resolved = `${base}${classify(parts)}${base}`
    .replace(/L[^R]*/g, (stretch) => stretch.replace(/D/g, "L"))
    .replace(/N+/g, (neutrals, at: number, all: string) => {
      const [before, after] = [all[at - 1] === "L", all[at + neutrals.length] === "L"];
      return (before !== after ? base : before ? "L" : "R").repeat(neutrals.length);
    });

  const runs: Run[] = [];
  parts.forEach((part, index) => {
    const kind = resolved[index + 1];
    const level = kind === "R" ? 1 : kind === "L" && !rightToLeft ? 0 : 2;
    const last = runs[runs.length - 1];
    const start = last?.end ?? 0;
    if (last?.level === level) last.end += part.length;
    else runs.push({ start, end: start + part.length, level });
  });

  const ordered: Run[] = [];
  let stretchStart = 0;
  for (const run of runs) {
    if (run.level === 0) stretchStart = ordered.push(run);
    else ordered.splice(stretchStart, 0, run);
  }
  return ordered;
}
