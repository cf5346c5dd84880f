import { clamp, graphemeBoundaries, wrap } from "../../../src/index.js";
import { visualRuns } from "./bidi.js";
import type { Span } from "./edits.js";

export const CARET_WIDTH = 2;

const ARABIC = /[\u0621-\u065f\u066e-\u06d3]/;
const JOINER = "\u200d";

/** A run, placed. Its offsets are into the whole text. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  readonly rightToLeft: boolean;
  readonly left: number;
  readonly width: number;
}

interface TextLayoutOptions {
  text: string;
  width: number;
  multiline: boolean;
  rightToLeft: boolean;
  measure: (text: string) => number;
}

export type TextLayout = ReturnType<typeof layOutText>;

/** Where a field's text lies at a width. Unlike a label it keeps every space, since the caret may stand there. */
export function layOutText({ text, width, multiline, rightToLeft, measure }: TextLayoutOptions) {
  const room = Math.max(0, width - CARET_WIDTH);
  const starts = multiline
    ? wrap(text, room, Infinity, (start, end) => measure(text.slice(start, end))).map((line) => line.start)
    : [0];
  const placed = new Map<number, Piece[]>();

  function spanOf(line: number): Span {
    const next = starts[line + 1];
    return [starts[line] ?? 0, next === undefined ? text.length : text[next - 1] === "\n" ? next - 1 : next];
  }

  function place(line: number): Piece[] {
    const [origin, lineEnd] = spanOf(line);
    let left = 0;
    const pieces = visualRuns(text.slice(origin, lineEnd), rightToLeft).map((run) => {
      const [start, end] = [origin + run.start, origin + run.end];
      const piece = {
        start,
        end,
        rightToLeft: run.level === 1,
        left,
        width: measure(text.slice(start, end)),
      };
      left += piece.width;
      return piece;
    });
    const shift = rightToLeft ? width - left : 0;
    return pieces.map((piece) => ({ ...piece, left: piece.left + shift }));
  }

  function piecesOf(line: number): Piece[] {
    const pieces = placed.get(line) ?? place(line);
    placed.set(line, pieces);
    return pieces;
  }

  function xWithin(piece: Piece, offset: number): number {
    // Cut off, an Arabic letter would be measured in its final form.
    const joins =
      offset < piece.end && ARABIC.test(text.charAt(offset - 1)) && ARABIC.test(text.charAt(offset));
    const advance =
      offset > piece.start ? measure(text.slice(piece.start, offset) + (joins ? JOINER : "")) : 0;
    return piece.left + (piece.rightToLeft ? piece.width - advance : advance);
  }

  const lineOf = (offset: number) => starts.filter((start) => start <= offset).length - 1;

  /** Between two runs the caret keeps to the text before it, which is what clear would delete. */
  function xOf(offset: number, line = lineOf(offset)): number {
    const pieces = piecesOf(line);
    const piece =
      pieces.find(({ start, end }) => start < offset && offset <= end) ??
      pieces.find(({ start }) => start === offset);
    const x = piece ? xWithin(piece, offset) : rightToLeft ? width : 0;
    // The spaces at which a line broke hang over its edge.
    return multiline ? clamp(x, 0, width) : x;
  }

  return {
    text,
    lineCount: starts.length,
    lineOf,
    piecesOf,
    xOf,
    /** The left and right edges of the parts of a span that lie on a line. */
    rangesOf: (line: number, [start, end]: Span): Span[] =>
      piecesOf(line)
        .filter((piece) => Math.max(start, piece.start) < Math.min(end, piece.end))
        .map((piece) => {
          const edges = [Math.max(start, piece.start), Math.min(end, piece.end)].map((at) =>
            xWithin(piece, at),
          );
          return [Math.min(...edges), Math.max(...edges)];
        }),
    /** The offset on a line that is nearest to `x`. */
    offsetAt: (line: number, x: number): number => {
      const [start, end] = spanOf(line);
      const distance = (offset: number) => Math.abs(xOf(offset, line) - x);
      return graphemeBoundaries(text.slice(start, end))
        .map((offset) => start + offset)
        .filter((offset) => offset !== starts[line + 1])
        .reduce((best, offset) => (distance(offset) < distance(best) ? offset : best), start);
    },
  };
}
