import { noCurrentEntry, type Cursor } from "./base-map.js";
import { asEntry, type Entry, type Link } from "./links.js";

/** A LinkedHashMap's cursor. It keeps its place however the map changes. */
export interface LinkedCursor<K, V> extends Cursor<K, V> {
  /** Adds an entry where the cursor stands, and steps over it. Throws if the map has the key. */
  insert(key: K, value: V): void;
  /** Deletes the current entry, and says whether there was one. */
  remove(): boolean;
}

/** What a cursor needs of its map. */
interface CursorMap<K, V> {
  track(): void;
  set(key: K, value: V): void;
  delete(key: K): boolean;
  /** Calls `placed` before any reader hears of the entry. */
  insert(key: K, value: V, after: Link<K, V>, placed: (entry: Entry<K, V>) => void): void;
}

export function createLinkedCursor<K, V>(map: CursorMap<K, V>, start: Link<K, V>): LinkedCursor<K, V> {
  let anchor = start;
  let stepped: Entry<K, V> | undefined;

  const before = () => (anchor = anchor.nearestLive());
  const live = () => (stepped?.removed ? undefined : stepped);

  function read(link: Link<K, V> | undefined): [K, V] | undefined {
    map.track();
    const entry = link && asEntry(link);
    return entry && [entry.key, entry.value];
  }

  return {
    get current() {
      return read(live());
    },
    hasNext: () => !!read(before().next),
    hasPrevious: () => !!read(before()),
    next() {
      stepped = asEntry(before().next);
      anchor = stepped ?? anchor;
      return read(stepped);
    },
    previous() {
      stepped = asEntry(before());
      anchor = stepped?.previous ?? anchor;
      return read(stepped);
    },
    set(value) {
      const entry = live();
      if (!entry) throw noCurrentEntry();
      map.set(entry.key, value);
    },
    insert(key, value) {
      map.insert(key, value, before(), (entry) => (anchor = stepped = entry));
    },
    remove() {
      const entry = live();
      return !!entry && map.delete(entry.key);
    },
  };
}
