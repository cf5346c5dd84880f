import type { Block } from "./blocks.js";
import type { Shown } from "./page.js";

/** What a block adds to a document's length besides its text, in characters. */
const BLOCK_WEIGHT = 20;

/** Where the view lies in the document, in pixels. */
export interface Progress {
  readonly y: number;
  readonly extent: number;
}

/** Returns a function that estimates progress from the amount of text, since most of it is never laid out. */
export function createProgress(blocks: readonly Block[]): (shown: Shown[], height: number) => Progress {
  const starts = [0];
  let total = 0;
  for (const { spans } of blocks)
    starts.push((total += spans.reduce((length, span) => length + span.text.length, BLOCK_WEIGHT)));

  function weightAbove(edge: number, { index, y, layout }: Shown): number {
    const [start = 0, end = 0] = starts.slice(index, index + 2);
    return start + (end - start) * Math.min(1, (edge - y) / layout.height);
  }

  return (shown, height) => {
    const first = shown[0];
    const last = shown[shown.length - 1];
    if (!first || !last) return { y: 0, extent: height };
    const above = weightAbove(0, first);
    const below = total - weightAbove(height, last);
    const scale = height / (total - above - below);
    const y = Math.ceil(above * scale);
    return { y, extent: y + height + Math.ceil(below * scale) };
  };
}
