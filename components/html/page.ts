import type { Drawable } from "../../src/index.js";
import { layOutBlock, type BlockLayout, type Surroundings } from "./block-layout.js";
import type { Block, Link } from "./blocks.js";

const MOST_REMEMBERED = 200;

/** A place in the document. It is counted from a block, since the height of all above is not known. */
export interface Place {
  readonly index: number;
  readonly offset: number;
}

export const TOP: Place = { index: 0, offset: 0 };

/** A block in view, `y` pixels below the view's top. */
export interface Shown {
  readonly index: number;
  readonly y: number;
  readonly layout: BlockLayout;
}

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

  /** The blocks in a view of some height whose top is at a place. */
  shownFrom({ index, offset }: Place, height: number): Shown[] {
    const shown: Shown[] = [];
    for (let y = -offset; y < height && index < this.blocks.length; index++) {
      const layout = this.layoutAt(index);
      shown.push({ index, y, layout });
      y += layout.height;
    }
    return shown;
  }

  /** How many pixels of a view the document fills. It is more than `height` if more follows. */
  reachFrom(place: Place, height: number): number {
    const last = this.shownFrom(place, height + 1).pop();
    return last ? last.y + last.layout.height : 0;
  }

  /** The nearest place at which a view can stand, counted from the block that is then at its top. */
  settle(wanted: Place, height: number): Place {
    const place = this.normalize(wanted);
    const spare = height - this.reachFrom(place, height);
    return spare > 0 ? this.normalize({ index: place.index, offset: place.offset - spare }) : place;
  }

  private normalize({ index, offset }: Place): Place {
    while (offset < 0 && index > 0) offset += this.layoutAt(--index).height;
    while (index < this.blocks.length - 1 && offset >= this.layoutAt(index).height)
      offset -= this.layoutAt(index++).height;
    return { index, offset: Math.max(0, Math.min(offset, this.layoutAt(index).height)) };
  }
}
