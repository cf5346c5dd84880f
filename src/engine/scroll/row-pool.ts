import type { Responder } from "../tree/responder.js";

/** A row or a header that exists. */
export interface Row {
  readonly box: Responder;
  /** Tells it of its item and its position, either of which may have changed. */
  update(index: number): void;
  release(): void;
}

export interface PooledRow {
  readonly row: Row;
  readonly key: unknown;
  index: number;
  /** From the view's start, once it has been placed. */
  offset?: number;
}

/** The rows that exist, each of which stays with its key. A layout takes those that it needs, and then keeps some. */
export class RowPool {
  private rows: PooledRow[] = [];
  private readonly taken = new Map<number, PooledRow>();

  constructor(
    private readonly keyAt: (index: number) => unknown,
    private readonly create: (index: number) => Row,
    /** Many items have one key, as with sections, so any row with that key serves them all. */
    private readonly isShared = false,
  ) {}

  /** The row that an item has already. Of rows with equal keys, one whose own item is still there stays with that. */
  find(index: number): PooledRow | undefined {
    const key = this.keyAt(index);
    const equal = this.rows.filter((each) => Object.is(each.key, key));
    const isFree = (each: PooledRow) =>
      this.taken.get(each.index) !== each && (this.isShared || !Object.is(this.keyAt(each.index), key));
    return equal.find((each) => each.index === index) ?? equal.find(isFree);
  }

  take(index: number): PooledRow {
    let pooled = this.taken.get(index);
    if (pooled) return pooled;
    pooled = this.peek(index);
    pooled.row.update((pooled.index = index));
    this.taken.set(index, pooled);
    return pooled;
  }

  /** A row to measure, which is left for another index to take. */
  peek(index: number): PooledRow {
    let pooled = this.find(index);
    if (!pooled) this.rows.push((pooled = { row: this.create(index), key: this.keyAt(index), index }));
    return pooled;
  }

  /** Ends a layout, and releases each row but these. */
  keep(boxes: ReadonlySet<Responder>): void {
    this.taken.clear();
    const before = this.rows;
    this.rows = before.filter(({ row }) => boxes.has(row.box));
    for (const { row } of before) if (!boxes.has(row.box)) row.release();
  }
}
