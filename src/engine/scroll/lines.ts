/** The items of a windowed scroller. They are read one at a time, so that no work depends on their number. */
export interface RowSource<Item = unknown, Section = unknown> {
  /** How many there are. */
  readonly count: number;
  /** The item at a position. */
  itemAt(index: number): Item;
  /** What tells an item from the others. Its row stays with it while it is in view. */
  keyAt(index: number): unknown;
  /** Neighbours for which it gives the same value are a section. Default: no sections. */
  readonly sectionAt?: (index: number) => Section;
  /** How much comes before an item, in any unit, for the thumb. It is asked of `count` too. Default: the index. */
  readonly weightBefore?: (index: number) => number;
}

/** The items that lie side by side, from `first` up to but without `end`. */
export interface Line {
  readonly first: number;
  readonly end: number;
}

/** How far back a section's start is sought item by item. Beyond that, equal values are taken to be neighbours. */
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

  at(index: number): Line {
    if (this.columns === 1) return { first: index, end: index + 1 };
    let first = index;
    const column = (index - this.sectionStart(index)) % this.columns;
    while (first > index - column && !this.beginsSection(first)) first--;
    return this.from(first);
  }

  from(first: number): Line {
    const most = Math.min(this.source.count, first + this.columns);
    let end = first + 1;
    while (end < most && !this.beginsSection(end)) end++;
    return { first, end };
  }

  before(end: number): Line {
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
    for (outside = Math.max(outside, -1); inside - outside > 1;) {
      const middle = (inside + outside) >> 1;
      if (this.share(middle, from)) inside = middle;
      else outside = middle;
    }
    return inside;
  }
}
