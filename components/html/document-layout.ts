import { layOutBlock, type BlockLayout, type LayoutContext } from "./block-layout.js";
import type { Block, Link } from "./blocks.js";

const MOST_REMEMBERED = 200;

/** The height that a link takes up. */
export interface LinkBounds {
  readonly link: Link;
  readonly top: number;
  readonly bottom: number;
}

/** A block's links in reading order, with the block at `y`. */
export function linksIn(block: Block | undefined, { pieces }: BlockLayout, y: number): LinkBounds[] {
  const extents = new Map<Link, LinkBounds | undefined>();
  for (const { link } of block?.spans ?? []) if (link) extents.set(link, undefined);
  for (const { span, y: top, height } of pieces) {
    const { link } = span;
    if (link) extents.set(link, { link, top: extents.get(link)?.top ?? y + top, bottom: y + top + height });
  }
  return Array.from(extents.values()).filter((bounds) => bounds !== undefined);
}

/** A document at one width. Each block is laid out when it is first asked for. */
export class DocumentLayout {
  private readonly layouts = new Map<Block, { layout: BlockLayout; drawables: unknown[] }>();

  constructor(
    readonly blocks: readonly Block[],
    private readonly context: LayoutContext,
  ) {}

  layoutAt(index: number): BlockLayout {
    const block = this.blocks[index];
    if (!block) return { height: 0, fills: [], pieces: [] };
    const drawables = block.spans.map(({ style }) => style.picture && this.context.drawableOf(style.picture));
    const known = this.layouts.get(block);
    if (known?.drawables.every((drawable, at) => drawable === drawables[at])) return known.layout;
    if (this.layouts.size >= MOST_REMEMBERED) this.layouts.clear();
    const layout = layOutBlock(block, index === 0, this.context);
    this.layouts.set(block, { layout, drawables });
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
