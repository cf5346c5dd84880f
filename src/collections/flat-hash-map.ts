import { BaseMap, copyEntries, mapItems, missingKey, type Cursor, type Entries } from "./base-map.js";
import { createFlatCursor } from "./flat-cursor.js";
import { hash } from "./hash.js";

const LEAST_CAPACITY = 8;
const MOST_LOAD = 0.45;
const LEAST_LOAD = 0.1;

const emptySlots = <T>(capacity: number) => new Array<T | undefined>(capacity).fill(undefined);

/** Reads and checks all of `source`, so that writing it cannot fail halfway. */
function checkedEntries<K extends string | number, V>(source: Entries<K, V>): Map<K, V> {
  const staged = copyEntries(source);
  staged.forEach((_, key) => hash(key));
  return staged;
}

/** An unordered map in one open-addressed table, for keys that are strings or safe integers. Not reactive. */
export class FlatHashMap<K extends string | number, V> extends BaseMap<K, V> {
  private slotKeys = emptySlots<K>(LEAST_CAPACITY);
  private slotValues = emptySlots<V>(LEAST_CAPACITY);
  private count = 0;

  constructor(entries?: Entries<K, V>) {
    super();
    if (entries) this.merge(entries);
  }

  get size(): number {
    return this.count;
  }

  /** The number of slots. It doubles when over 45% would be taken, and halves when under 10% are. */
  get capacity(): number {
    return this.slotKeys.length;
  }

  has(key: K): boolean {
    return this.slotKeys[this.find(key)] !== undefined;
  }

  get(key: K): V | undefined {
    return this.slotValues[this.find(key)];
  }

  set(key: K, value: V): this {
    let slot = this.find(key);
    if (this.slotKeys[slot] === undefined && ++this.count > this.capacity * MOST_LOAD) {
      this.resize(this.capacity * 2);
      slot = this.find(key);
    }
    // As in a Map, -0 is kept as 0.
    this.put(slot, key === 0 ? (0 as K) : key, value);
    return this;
  }

  delete(key: K): boolean {
    let hole = this.find(key);
    if (this.slotKeys[hole] === undefined) return false;
    // Later entries of the run move back into the hole, so no tombstone is left to lengthen searches.
    const mask = this.capacity - 1;
    for (let slot = (hole + 1) & mask; ; slot = (slot + 1) & mask) {
      const later = this.slotKeys[slot];
      if (later === undefined) break;
      const distanceFromHome = (slot - hash(later)) & mask;
      if (distanceFromHome < ((slot - hole) & mask)) continue;
      this.put(hole, later, this.slotValues[slot]);
      hole = slot;
    }
    this.put(hole, undefined, undefined);
    this.count--;
    if (this.capacity > LEAST_CAPACITY && this.count < this.capacity * LEAST_LOAD) {
      this.resize(this.capacity / 2);
    }
    return true;
  }

  clear(): void {
    this.slotKeys = emptySlots(LEAST_CAPACITY);
    this.slotValues = emptySlots(LEAST_CAPACITY);
    this.count = 0;
  }

  /** Sets every entry of `source`, or none if it has a bad key or reading it throws. */
  merge(source: Entries<K, V>): this {
    checkedEntries(source).forEach((value, key) => this.set(key, value));
    return this;
  }

  /** Takes the entries of `source` in place of its own, or stays as it is where `merge` would. */
  replace(source: Entries<K, V>): this {
    const staged = checkedEntries(source);
    this.clear();
    staged.forEach((value, key) => this.set(key, value));
    return this;
  }

  /** Exchanges the values of two keys. Throws if either is missing. */
  swap(first: K, second: K): this {
    for (const key of [first, second]) if (!this.has(key)) throw missingKey("FlatHashMap.swap", key);
    const held = this.get(first) as V;
    return this.set(first, this.get(second) as V).set(second, held);
  }

  keys(): IterableIterator<K> {
    return this.stillPresent(this.copyKeys());
  }

  values(): IterableIterator<V> {
    return mapItems(this.keys(), (key) => this.get(key) as V);
  }

  entries(): IterableIterator<[K, V]> {
    return mapItems(this.keys(), (key) => [key, this.get(key) as V]);
  }

  /** A cursor before the first entry. It visits only keys that the map has now. */
  cursor(): Cursor<K, V> {
    return createFlatCursor<K, V>(this, this.copyKeys());
  }

  private copyKeys(): K[] {
    return this.slotKeys.filter((key) => key !== undefined);
  }

  private *stillPresent(keys: readonly K[]): IterableIterator<K> {
    for (const key of keys) if (this.has(key)) yield key;
  }

  /** The slot that holds the key, or the empty one that would. */
  private find(key: K): number {
    const mask = this.capacity - 1;
    let slot = hash(key) & mask;
    while (this.slotKeys[slot] !== undefined && this.slotKeys[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private put(slot: number, key: K | undefined, value: V | undefined): void {
    this.slotKeys[slot] = key;
    this.slotValues[slot] = value;
  }

  private resize(capacity: number): void {
    const { slotKeys, slotValues } = this;
    this.slotKeys = emptySlots(capacity);
    this.slotValues = emptySlots(capacity);
    slotKeys.forEach((key, slot) => {
      if (key !== undefined) this.put(this.find(key), key, slotValues[slot]);
    });
  }
}
