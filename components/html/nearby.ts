import type { Block } from "./blocks.js";

/** How much the mirror holds on either side of the view, in short paragraphs. */
const MARGIN = 24;
const CHARACTERS_PER_PARAGRAPH = 150;

function costOf(block: Block): number {
  const own = block.kind === "row" ? block.cells.length : 1;
  return block.spans.reduce(
    (cost, span) => cost + (span.link ? 0.5 : 0) + span.text.length / CHARACTERS_PER_PARAGRAPH,
    own,
  );
}

/** The blocks from `first` to `last`, and a bounded amount before and after. */
export function blocksNear(blocks: readonly Block[], first: number, last: number): Block[] {
  function reach(from: number, by: number): number {
    for (let cost = 0, block; cost < MARGIN && (block = blocks[from + by]); from += by) cost += costOf(block);
    return from;
  }
  return blocks.slice(reach(first, -1), reach(last, 1) + 1);
}
