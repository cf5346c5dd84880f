import { bisect } from "../algorithms/bisect.js";

/** The data for VirtualRows. Items are read one at a time, so their number does not affect speed. */
export interface RowSource<Item = unknown, Section = unknown> {
  /** The number of items. */
  readonly count: number;
  /** Returns the item at an index. */
  itemAt(index: number): Item;
  /** Returns the unique key of the item at an index. A row in view stays mounted for as long as its key does. */
  keyAt(index: number): unknown;
  /** Returns the section of the item at an index. Consecutive items of the same section share a header. Default: no sections. */
  readonly sectionAt?: (index: number) => Section;
  /**
   * Returns the total size of the items before an index, in any unit, to position the scroll bar. It is also
   * called with `count`. Default: the index.
   */
  readonly weightBefore?: (index: number) => number;
}

/** The items on one line of a grid, from `first` (inclusive) to `end` (exclusive). */
export interface RowRange {
  readonly first: number;
  readonly end: number;
}

/** A section's start is searched for item by item this far back. Further back, a binary search assumes that each section is in one piece. */
const CLOSE = 64;
const MOST_REMEMBERED = 8;

/** Cuts items into lines of so many columns. Each section begins a new line. */
export class Lines {
  /** Stretches that are known to begin a section and lie within it. */
  private known: { start: number; last: number }[] = [];

  constructor(
    readonly source: RowSource,
    readonly columns: number,
  ) {}

  beginsSection(index: number): boolean {
    return this.source.sectionAt !== undefined && (index === 0 || !this.share(index - 1, index));
  }

  at(index: number): RowRange {
    if (this.columns === 1) return { first: index, end: index + 1 };
    let first = index;
    const column = (index - this.sectionStart(index)) % this.columns;
    while (first > index - column && !this.beginsSection(first)) first--;
    return this.from(first);
  }

  from(first: number): RowRange {
    const most = Math.min(this.source.count, first + this.columns);
    let end = first + 1;
    while (end < most && !this.beginsSection(end)) end++;
    return { first, end };
  }

  before(end: number): RowRange {
    return { first: this.at(end - 1).first, end };
  }

  private share(a: number, b: number): boolean {
    const { sectionAt } = this.source;
    return Object.is(sectionAt?.(a), sectionAt?.(b));
  }

  private sectionStart(index: number): number {
    if (!this.source.sectionAt) return 0;
    let start = index;
    for (; start > index - CLOSE; start--) {
      const stretch = this.known.find((each) => each.start <= start && start <= each.last);
      if (stretch) {
        stretch.last = Math.max(stretch.last, index);
        return stretch.start;
      }
      if (this.beginsSection(start)) break;
    }
    if (!this.beginsSection(start)) start = this.searchBack(start);
    this.known = [{ start, last: index }, ...this.known.slice(0, MOST_REMEMBERED)];
    return start;
  }

  /** Steps back in strides that double, and then halves the last. */
  private searchBack(from: number): number {
    let inside = from;
    let outside = from - CLOSE;
    for (; outside >= 0 && this.share(outside, from); outside -= 2 * (from - outside)) inside = outside;
    return bisect(Math.max(outside + 1, 0), inside, (index) => this.share(index, from));
  }
}
