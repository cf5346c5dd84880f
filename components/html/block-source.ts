import type { RowSource } from "../../src/index.js";
import type { Block } from "./blocks.js";

/** What a block adds to a document's length besides its text, in characters. */
const BLOCK_WEIGHT = 20;

/** A document's blocks as rows. The thumb goes by the amount of text, since most of it is never laid out. */
export function sourceOf(blocks: readonly Block[]): RowSource<number> {
  const starts = [0];
  let total = 0;
  for (const { spans } of blocks)
    starts.push((total += spans.reduce((length, span) => length + span.text.length, BLOCK_WEIGHT)));
  return {
    count: blocks.length,
    itemAt: (index) => index,
    keyAt: (index) => index,
    weightBefore: (index) => starts[index] ?? total,
  };
}
