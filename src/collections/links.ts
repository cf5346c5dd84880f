/** A place in a ring. The ring's head is a bare Link, and holds no entry. */
export class Link<K, V> {
  previous: Link<K, V> = this;
  next: Link<K, V> = this;
  removed = false;

  /** This link, or if it has been removed, the nearest earlier one that is still in the ring. */
  nearestLive(): Link<K, V> {
    let link = this.removed ? this.previous : this;
    while (link.removed) link = link.previous;
    return link;
  }

  /** Leaves the ring, but keeps `previous` for the cursors and iterators that stand after it. */
  remove(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
    this.next = this;
    this.removed = true;
  }
}

export class Entry<K, V> extends Link<K, V> {
  /** Joins the ring just after `previous`. */
  constructor(
    readonly key: K,
    public value: V,
    previous: Link<K, V>,
  ) {
    super();
    this.previous = previous;
    this.next = previous.next;
    previous.next = this.next.previous = this;
  }
}

/** Undefined for the head. */
export const asEntry = <K, V>(link: Link<K, V>): Entry<K, V> | undefined =>
  link instanceof Entry ? (link as Entry<K, V>) : undefined;
