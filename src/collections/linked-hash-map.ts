import { batch } from "solid-js";
import { BaseMap, copyEntries, describeKey, mapItems, missingKey, type Entries } from "./base-map.js";
import { createLinkedCursor, type LinkedCursor } from "./linked-cursor.js";
import { asEntry, Entry, Link } from "./links.js";
import { Readers } from "./readers.js";

/** A reactive map that keeps its entries in order, and whose cursors can insert anywhere. */
export class LinkedHashMap<K, V> extends BaseMap<K, V> {
  private index = new Map<K, Entry<K, V>>();
  private readonly head = new Link<K, V>();
  private readonly valueReaders = new Readers<K>();
  private readonly presenceReaders = new Readers<K>();
  private readonly wholeReaders = new Readers<"keys" | "entries">();

  constructor(entries?: Entries<K, V>) {
    super();
    if (entries) this.merge(entries);
  }

  get size(): number {
    this.wholeReaders.track("keys");
    return this.index.size;
  }

  has(key: K): boolean {
    this.presenceReaders.track(key);
    return this.index.has(key);
  }

  get(key: K): V | undefined {
    this.valueReaders.track(key);
    return this.index.get(key)?.value;
  }

  /** A new key goes last; one that is there keeps its place. */
  set(key: K, value: V): this {
    const entry = this.index.get(key);
    if (!entry) {
      this.link(key, value, this.head.previous);
      this.changed(key, "keys");
    } else if (!Object.is(entry.value, value)) {
      entry.value = value;
      this.changed(key, "value");
    }
    return this;
  }

  delete(key: K): boolean {
    const entry = this.index.get(key);
    if (!entry) return false;
    this.index.delete(key);
    entry.remove();
    this.changed(key, "keys");
    return true;
  }

  clear(): void {
    this.replace([]);
  }

  /** Sets every entry of `source`, or none if reading it throws. */
  merge(source: Entries<K, V>): this {
    if (source === this) return this;
    const staged = copyEntries(source);
    batch(() => staged.forEach((value, key) => this.set(key, value)));
    return this;
  }

  /** Takes the entries of `source` in place of its own, or stays as it is if reading it throws. */
  replace(source: Entries<K, V>): this {
    if (source === this) return this;
    const staged = copyEntries(source);
    const old = this.index;
    if (old.size + staged.size === 0) return this;
    old.forEach((entry) => entry.remove());
    this.index = new Map();
    staged.forEach((value, key) => this.link(key, value, this.head.previous));
    batch(() => {
      this.valueReaders.notifyWhere((key) => !Object.is(old.get(key)?.value, staged.get(key)));
      this.presenceReaders.notifyWhere((key) => old.has(key) !== staged.has(key));
      this.wholeReaders.notifyWhere(() => true);
    });
    return this;
  }

  /** Exchanges the values of two keys, which keep their places. Throws if either is missing. */
  swap(first: K, second: K): this {
    const valueOf = (key: K) => {
      const entry = this.index.get(key);
      if (!entry) throw missingKey("LinkedHashMap.swap", key);
      return entry.value;
    };
    return this.merge([
      [first, valueOf(second)],
      [second, valueOf(first)],
    ]);
  }

  keys(): IterableIterator<K> {
    return mapItems(this.walk("keys"), (entry) => entry.key);
  }

  values(): IterableIterator<V> {
    return mapItems(this.walk("entries"), (entry) => entry.value);
  }

  entries(): IterableIterator<[K, V]> {
    return mapItems(this.walk("entries"), (entry) => [entry.key, entry.value]);
  }

  /** A cursor before the entry at `index`. Beyond either end, it stands at that end. */
  cursor(index = 0): LinkedCursor<K, V> {
    if (Math.floor(index) !== index) {
      throw new RangeError(`LinkedHashMap.cursor got ${describeKey(index)}. Give a whole number.`);
    }
    let start = this.head;
    if (index >= this.index.size) start = start.previous;
    else for (let steps = 0; steps < index; steps++) start = start.next;
    return createLinkedCursor<K, V>(
      {
        track: () => this.wholeReaders.track("entries"),
        set: (key, value) => this.set(key, value),
        delete: (key) => this.delete(key),
        insert: (key, value, after, placed) => {
          if (this.index.has(key)) {
            throw new RangeError(`The cursor cannot insert ${describeKey(key)}: the map has that key.`);
          }
          placed(this.link(key, value, after));
          this.changed(key, "keys");
        },
      },
      start,
    );
  }

  private *walk(reads: "keys" | "entries"): Iterable<Entry<K, V>> {
    this.wholeReaders.track(reads);
    for (let entry = asEntry(this.head.next); entry; entry = asEntry(entry.nearestLive().next)) yield entry;
  }

  private link(key: K, value: V, after: Link<K, V>): Entry<K, V> {
    // As in a Map, -0 is kept as 0.
    const entry = new Entry(key === 0 ? (0 as K) : key, value, after);
    this.index.set(key, entry);
    return entry;
  }

  private changed(key: K, what: "keys" | "value"): void {
    if (this.valueReaders.idle && this.presenceReaders.idle && this.wholeReaders.idle) return;
    batch(() => {
      this.valueReaders.notify(key);
      this.wholeReaders.notify("entries");
      if (what === "value") return;
      this.presenceReaders.notify(key);
      this.wholeReaders.notify("keys");
    });
  }
}
