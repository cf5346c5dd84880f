import { sameValue } from "./same-value.js";

export type Entries<K, V> = Iterable<readonly [K, V]>;

/** Reads all of `source`. It is spread first, since Map would take undefined for an empty source. */
export const copyEntries = <K, V>(source: Entries<K, V>): Map<K, V> => new Map([...source]);

/** Stands between two entries of a map, and steps over one at a time in either direction. */
export interface Cursor<K, V> {
  /** The entry last stepped over. Undefined before a step, after one that found none, and once it is deleted. */
  readonly current: [K, V] | undefined;
  hasNext(): boolean;
  hasPrevious(): boolean;
  /** Steps over the entry after the cursor, and returns it. At the end it returns undefined. */
  next(): [K, V] | undefined;
  /** Steps over the entry before the cursor, and returns it. At the start it returns undefined. */
  previous(): [K, V] | undefined;
  /** Gives the current entry a new value. Throws if there is none. */
  set(value: V): void;
}

export const noCurrentEntry = (): Error =>
  new Error("The cursor has no current entry to set. Step onto one with next() or previous().");

/** A key as an error shows it. */
export function describeKey(key: unknown): string {
  if (typeof key === "string") return JSON.stringify(key);
  if (typeof key === "bigint") return `${String(key)}n`;
  return Object(key) === key ? `<${typeof key}>` : String(key);
}

export function missingKey(operation: string, key: unknown): Error {
  return new RangeError(`${operation} got the key ${describeKey(key)}, which is not in the map.`);
}

/** What both maps derive from their entries. */
export abstract class BaseMap<K, V> implements Iterable<[K, V]> {
  abstract get size(): number;
  abstract entries(): IterableIterator<[K, V]>;
  abstract values(): IterableIterator<V>;

  /** Whether any key has this value. It looks through them all. */
  containsValue(value: V): boolean {
    for (const each of this.values()) if (sameValue(each, value)) return true;
    return false;
  }

  /** Whether `other` has the same keys with the same values, in any order. */
  equals(other: Entries<K, V>): boolean {
    const theirs = copyEntries(other);
    if (theirs.size !== this.size) return false;
    for (const [key, value] of this) if (!theirs.has(key) || !sameValue(theirs.get(key), value)) return false;
    return true;
  }

  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }
}

/** `map` for an iterable, an item at a time. */
export function* mapItems<T, U>(source: Iterable<T>, pick: (item: T) => U): IterableIterator<U> {
  for (const item of source) yield pick(item);
}
