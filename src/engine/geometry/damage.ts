import { area, contains, intersect, isEmpty, union, type Rect } from "./rect.js";

/** Past this many rectangles, walking the tree for each costs more than one full repaint. */
const MOST_RECTS = 32;

/** The parts of the screen whose pixels are out of date. */
export class Damage {
  private rects: Rect[] = [];

  constructor(public screen: Rect) {}

  get isEmpty(): boolean {
    return this.rects.length === 0;
  }

  get isFull(): boolean {
    return this.rects[0] === this.screen;
  }

  add(rect: Rect): void {
    if (contains(rect, this.screen)) return this.addAll();
    let added = intersect(rect, this.screen);
    if (isEmpty(added)) return;
    // A merged rectangle is larger, so it may now merge with one that it passed over.
    for (let index = 0, other; (other = this.rects[index]); index++) {
      const merged = union(added, other);
      if (area(merged) > area(added) + area(other)) continue;
      added = merged;
      this.rects.splice(index, 1);
      index = -1;
    }
    this.rects.push(added);
    if (this.rects.length > MOST_RECTS) this.addAll();
  }

  addAll(): void {
    this.rects = isEmpty(this.screen) ? [] : [this.screen];
  }

  /** Returns the damage and starts afresh. */
  take(): Rect[] {
    const rects = this.rects;
    this.rects = [];
    return rects;
  }
}
