import {
  contains,
  EMPTY_RECT,
  intersect,
  isEmpty,
  overlaps,
  roundOut,
  union,
  type Rect,
} from "../geometry/rect.js";

/** What a host gives the painter. */
export interface Surface {
  readonly context: CanvasRenderingContext2D;
  /** Canvas pixels to a screen pixel: a whole number. */
  readonly pixelRatio: number;
  /** Makes a path from SVG path data. */
  createPath(data: string): Path2D;
  /** Makes a canvas that is never shown, of so many of its own pixels. */
  createContext(width: number, height: number): CanvasRenderingContext2D;
}

/** Paints one damaged rectangle, in screen coordinates. */
export class Brush {
  readonly context: CanvasRenderingContext2D;
  /** What the responder being painted may touch, were the whole screen damaged. */
  allowed: Rect = EMPTY_RECT;
  /** The damage, grown to hold every path that it cuts. */
  needed: Rect;

  constructor(
    readonly surface: Surface,
    readonly damage: Rect,
  ) {
    this.context = surface.context;
    this.needed = damage;
  }

  /** Clips by arithmetic, which is far cheaper than the context's clip. */
  fill(x: number, y: number, width: number, height: number, color: string | CanvasGradient): void {
    const { allowed, damage, context } = this;
    const left = Math.max(x, allowed.x, damage.x);
    const top = Math.max(y, allowed.y, damage.y);
    const right = Math.min(x + width, allowed.x + allowed.width, damage.x + damage.width);
    const bottom = Math.min(y + height, allowed.y + allowed.height, damage.y + damage.height);
    if (!(right > left && bottom > top)) return;
    context.fillStyle = color;
    context.fillRect(left, top, right - left, bottom - top);
  }

  /** Runs `draw` with the context clipped to what is allowed and damaged, and restores the context after. */
  clipped(draw: () => void): void {
    const clip = intersect(this.allowed, this.damage);
    if (isEmpty(clip)) return;
    const { context } = this;
    context.save();
    try {
      context.beginPath();
      context.rect(clip.x, clip.y, clip.width, clip.height);
      context.clip();
      context.beginPath();
      draw();
    } finally {
      context.restore();
    }
  }

  /**
   * To be called before drawing an anti-aliased path; returns whether it is worth drawing. A path that a clip
   * cuts comes out differently from the same path whole, so the painter paints again with larger damage.
   */
  admitPath(extent: Rect, margin: number): boolean {
    const shown = intersect(roundOut(extent, margin), this.allowed);
    if (!overlaps(shown, this.damage)) return false;
    if (!contains(this.needed, shown)) this.needed = union(this.needed, shown);
    return true;
  }
}
