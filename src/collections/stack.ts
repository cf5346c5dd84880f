import { batch } from "solid-js";
import { Readers } from "./readers.js";
import { sameValue } from "./same-value.js";

/** A reactive last-in, first-out list. Indexes and iteration run from the bottom to the top. */
export class Stack<T> implements Iterable<T> {
  private readonly items: T[];
  private readonly readers = new Readers<number | "all">();

  /** The last of `items` is the top. */
  constructor(items: Iterable<T> = []) {
    this.items = [...items];
  }

  get size(): number {
    return this.read().length;
  }

  /** The top item, or undefined if there is none. */
  peek(): T | undefined {
    return this.read()[this.items.length - 1];
  }

  /** The item at an index, where 0 is the bottom. Its reader follows that index alone. */
  get(index: number): T | undefined {
    this.readers.track(index);
    return this.items[index];
  }

  has(item: T): boolean {
    return this.read().includes(item);
  }

  /** Whether `other` has the same items in the same order. */
  equals(other: Iterable<T>): boolean {
    const theirs = [...other];
    return this.size === theirs.length && this.items.every((item, index) => sameValue(item, theirs[index]));
  }

  /** Puts items on top, and returns the new size. */
  push(...items: T[]): number {
    const size = this.items.push(...items);
    this.changed(size - items.length, size);
    return size;
  }

  /** Takes the top item off. An empty stack gives undefined. */
  pop(): T | undefined {
    const top = this.items[this.items.length - 1];
    this.truncate(Math.max(0, this.items.length - 1));
    return top;
  }

  /** Drops items from the top until at most `size` are left. */
  truncate(size: number): void {
    if (!Number.isInteger(size) || size < 0) {
      throw new RangeError(`Stack.truncate got ${String(size)}. Give a whole number, 0 or more.`);
    }
    const before = this.items.length;
    this.items.length = Math.min(size, before);
    this.changed(size, before);
  }

  clear(): void {
    this.truncate(0);
  }

  keys(): IterableIterator<number> {
    return this.read().keys();
  }

  values(): IterableIterator<T> {
    // Old Gecko has this iterator, but not under the name `values`.
    return this.read()[Symbol.iterator]();
  }

  entries(): IterableIterator<[number, T]> {
    return this.read().entries();
  }

  forEach(visit: (item: T, index: number, stack: this) => void, thisArg?: unknown): void {
    this.read().forEach((item, index) => visit.call(thisArg, item, index, this));
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  private read(): readonly T[] {
    this.readers.track("all");
    return this.items;
  }

  private changed(from: number, to: number): void {
    if (from >= to || this.readers.idle) return;
    batch(() => {
      this.readers.notify("all");
      for (let index = from; index < to; index++) this.readers.notify(index);
    });
  }
}
