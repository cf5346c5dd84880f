import { unlessThrows } from "../errors.js";
import { begin, commit, STORE, type Write } from "./database-write.js";
import { isBytes, type StoredValue } from "./values.js";
import type { CheckedChanges } from "./storage.js";

// Every use of localStorage here may throw: it can be missing, refused or full, and an item can be damaged.

export const JOURNAL_PREFIX = "solid-responder/journal/";
const FORMAT = 1;
/** No localStorage has room for more, and a closing page has no time to find that out. */
const MOST_BYTES = 4_000_000;

type Key = NonNullable<Write["journalKey"]>;
type Entry = CheckedChanges & { format: number };
type Pair = readonly [key: string, value?: StoredValue, encoding?: "base64"];

const itemName = (key: Key) => JOURNAL_PREFIX + key.join("/");

function encoded([key, value]: Pair): Pair {
  if (!isBytes(value)) return value === undefined ? [key] : [key, value];
  if (value.length > MOST_BYTES) throw new RangeError();
  return [key, btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join("")), "base64"];
}

const decoded = ([key, value, encoding]: Pair) =>
  [key, encoding ? Uint8Array.from(atob(value as string), (char) => char.charCodeAt(0)) : value] as const;

const converted = (entry: Entry, convert: (pair: Pair) => Pair) =>
  ({ ...entry, sets: entry.sets.map(convert), expects: entry.expects.map(convert) }) as Entry;

/**
 * Keeps a closing page's writes for the next page to make. Chromium may abort the page's transactions, even after
 * `commit()`, so the database takes only what localStorage, which is synchronous, does not.
 */
export function journal(database: IDBDatabase | undefined, writes: readonly Write[], time: number): void {
  let transaction: IDBTransaction | undefined;
  for (const write of writes) {
    unlessThrows(() => write.withdraw?.());
    if (write.journalKey) continue;
    const key = (write.journalKey = [time, write.page, write.serial]);
    const entry = { format: FORMAT, ...write.changes };
    try {
      localStorage.setItem(itemName(key), JSON.stringify(converted(entry, encoded)));
    } catch {
      if (database) (transaction ??= begin(database)).objectStore(STORE).put(entry, key);
    }
  }
  if (transaction) commit(transaction);
}

/** Removes a write from localStorage. An entry in the database goes in the write's own transaction. */
export function removeFromJournal({ journalKey }: Write): void {
  if (journalKey) unlessThrows(() => localStorage.removeItem(itemName(journalKey)));
}

/** The writes that closed pages have left in the journal, oldest first. */
export async function readJournal(database: IDBDatabase): Promise<Write[]> {
  const transaction = database.transaction(STORE);
  const store = transaction.objectStore(STORE);
  // Arrays sort after every other kind of key.
  const range = IDBKeyRange.lowerBound([]);
  const [keys, entries] = [store.getAllKeys(range), store.getAll(range)];
  await new Promise((resolve, reject) => {
    transaction.onabort = reject;
    transaction.oncomplete = resolve;
  });
  const writes: Write[] = [];
  function add(key: Key, changes: Entry): void {
    if (changes.format === FORMAT) writes.push({ changes, page: key[1], serial: key[2], journalKey: key });
  }
  (entries.result as Entry[]).forEach((entry, index) => add(keys.result[index] as Key, entry));
  for (const name of unlessThrows(() => Object.keys(localStorage)) ?? []) {
    if (!name.startsWith(JOURNAL_PREFIX)) continue;
    const key = name.slice(JOURNAL_PREFIX.length).split("/").map(Number) as Key;
    unlessThrows(() => add(key, converted(JSON.parse(localStorage[name] as string) as Entry, decoded)));
  }
  return writes.sort((a, b) => indexedDB.cmp(a.journalKey, b.journalKey));
}
