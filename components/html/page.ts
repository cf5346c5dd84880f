import type { Drawable } from "../../src/index.js";
import { layOutBlock, type BlockLayout, type Surroundings } from "./block-layout.js";
import type { Block, Link } from "./blocks.js";

const MOST_REMEMBERED = 200;

/** The height that a link takes up. */
export interface Stop {
  readonly link: Link;
  readonly top: number;
  readonly bottom: number;
}

/** A block's links in reading order, with the block at `y`. */
export function stopsIn(block: Block | undefined, { pieces, picture }: BlockLayout, y: number): Stop[] {
  const extents = new Map<Link, Stop | undefined>();
  for (const { link } of block?.spans ?? []) if (link) extents.set(link, undefined);
  const boxes = picture ? [picture] : pieces.map((piece) => ({ ...piece, link: piece.span.link }));
  for (const { link, y: top, height } of boxes) {
    if (link) extents.set(link, { link, top: extents.get(link)?.top ?? y + top, bottom: y + top + height });
  }
  return Array.from(extents.values()).filter((stop) => stop !== undefined);
}

/** A document at one width. Each block is laid out when it is first asked for. */
export class Page {
  private readonly layouts = new Map<Block, { layout: BlockLayout; drawable?: Drawable }>();

  constructor(
    readonly blocks: readonly Block[],
    private readonly around: Surroundings,
    private readonly pictureOf: (block: Block) => Drawable | undefined,
  ) {}

  layoutAt(index: number): BlockLayout {
    const block = this.blocks[index];
    if (!block) return { height: 0, shades: [], pieces: [] };
    const drawable = block.kind === "image" ? this.pictureOf(block) : undefined;
    const known = this.layouts.get(block);
    if (known && known.drawable === drawable) return known.layout;
    if (this.layouts.size >= MOST_REMEMBERED) this.layouts.clear();
    const layout = layOutBlock(block, index === 0, this.around, drawable);
    this.layouts.set(block, { layout, drawable });
    return layout;
  }

  /** The document's height, or `most` if it is higher. */
  heightUpTo(most: number): number {
    let height = 0;
    for (let index = 0; height < most && index < this.blocks.length; index++)
      height += this.layoutAt(index).height;
    return Math.min(most, height);
  }
}
