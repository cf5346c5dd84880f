import { noCurrentEntry, type Cursor } from "./base-map.js";

/** What a cursor needs of its map. */
interface CursorMap<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** Walks those of `keys` that the map still has. It cannot walk the slots, because entries move as the table changes. */
export function createFlatCursor<K, V>(map: CursorMap<K, V>, keys: readonly K[]): Cursor<K, V> {
  let position = 0;
  let stepped = -1;

  function entryAt(index: number): [K, V] | undefined {
    const key = keys[index];
    return key !== undefined && map.has(key) ? [key, map.get(key) as V] : undefined;
  }

  /** The nearest index that has an entry, or -1. */
  function seek(from: number, step: 1 | -1): number {
    for (let index = from; index >= 0 && index < keys.length; index += step) if (entryAt(index)) return index;
    return -1;
  }

  return {
    get current() {
      return entryAt(stepped);
    },
    hasNext: () => seek(position, 1) >= 0,
    hasPrevious: () => seek(position - 1, -1) >= 0,
    next() {
      stepped = seek(position, 1);
      if (stepped >= 0) position = stepped + 1;
      return entryAt(stepped);
    },
    previous() {
      stepped = seek(position - 1, -1);
      if (stepped >= 0) position = stepped;
      return entryAt(stepped);
    },
    set(value) {
      const entry = entryAt(stepped);
      if (!entry) throw noCurrentEntry();
      map.set(entry[0], value);
    },
  };
}
