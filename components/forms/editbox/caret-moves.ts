// The arrows move the caret across the screen, whichever way the text there runs.
import { graphemeBoundaries } from "../../../src/index.js";
import type { Caret, FieldLine, FieldLines } from "./field-lines.js";

/** A line's graphemes from left to right, each as the carets at its left and right edge. */
function cellsOf({ paragraph }: FieldLines, line: FieldLine): [left: Caret, right: Caret][] {
  const cells: [Caret, Caret][] = [];
  for (const fragment of line.fragments) {
    const { start, end, level } = fragment;
    const carets = graphemeBoundaries(paragraph.text.slice(start, end)).map((offset) => ({
      offset: start + offset,
      line,
      fragment,
    }));
    if (level % 2 === 1) carets.reverse();
    carets.reduce((left, right) => (cells.push([left, right]), right));
  }
  return cells;
}

function edgeOf(lines: FieldLines, line: FieldLine, atRight: boolean): Caret {
  const cells = cellsOf(lines, line);
  return (atRight ? cells[cells.length - 1]?.[1] : cells[0]?.[0]) ?? lines.caretAt(line.start);
}

/**
 * Moves the caret one grapheme left or right, or on to the next line. The direction of the whole field decides
 * which line is next, so that a held arrow always reaches an end of the text. There it returns undefined.
 */
export function moveAcross(
  lines: FieldLines,
  from: Caret,
  toRight: boolean,
  rightToLeft: boolean,
): Caret | undefined {
  const { line } = from;
  const cells = cellsOf(lines, line);
  const isHere = ({ offset, fragment }: Caret) => offset === from.offset && fragment === from.fragment;
  const after = cells.findIndex(([left]) => isHere(left));
  const place = after < 0 ? cells.findIndex(([, right]) => isHere(right)) + 1 : after;
  const crossed = toRight ? cells[place]?.[1] : cells[place - 1]?.[0];

  const isOnward = toRight !== rightToLeft;
  const neighbour = lines.at(line.index + (isOnward ? 1 : -1));
  const entry = neighbour && edgeOf(lines, neighbour, !toRight);
  // Where a line wraps, its end and the next one's start are one place, which shows as the latter.
  const isSamePlace = (caret: Caret) => entry?.offset === caret.offset && line.rightToLeft === rightToLeft;
  if (crossed)
    return isOnward && isSamePlace(crossed) && !cells[toRight ? place + 1 : place - 2] ? entry : crossed;
  return entry && !isOnward && isSamePlace(from) ? moveAcross(lines, entry, toRight, rightToLeft) : entry;
}

/** The place on a line that is nearest to `x`. */
export function caretNear(lines: FieldLines, line: FieldLine, x: number): Caret {
  const nextStart = lines.at(line.index + 1)?.start;
  const distance = (caret: Caret) => Math.abs(lines.xOf(caret) - x);
  let best = lines.caretAt(line.start);
  for (const cell of cellsOf(lines, line))
    for (const caret of cell)
      if (caret.offset !== nextStart && distance(caret) < distance(best)) best = caret;
  return best;
}
