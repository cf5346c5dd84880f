import { toStorageError } from "./storage-error.js";
import { sameValue } from "./values.js";
import type { CheckedChanges } from "./storage.js";

export const STORE = "values";
const JOURNAL_FORMAT = 1;

export interface Write {
  readonly changes: CheckedChanges;
  /** Its key in the journal, once it is there. It is an array, and so no key of an applet's. */
  journalKey?: IDBValidKey;
  /** Gives up its transaction, while that waits for a read. */
  withdraw?: () => void;
  /** The database has been told to commit it, which it does even if the page goes. */
  committed?: boolean;
}

// By default Chromium reports a commit before it is on the disk. Old engines ignore the option.
const begin = (database: IDBDatabase) => database.transaction(STORE, "readwrite", { durability: "strict" });

/** Old engines commit only when the page's script has returned to them. */
const commit = (transaction: IDBTransaction) => (transaction as Partial<IDBTransaction>).commit?.();

/**
 * Makes a write, and resolves to whether its expectations held. It uses the requests' own callbacks, since old
 * Gecko commits a transaction before a promise's callback runs.
 */
export function runWrite(database: IDBDatabase, write: Write): Promise<boolean> {
  const { changes, journalKey } = write;
  const transaction = begin(database);
  const store = transaction.objectStore(STORE);
  return new Promise((resolve, reject) => {
    const found = changes.expects.map(([key]) => store.get(key));
    const entry = journalKey === undefined ? undefined : store.get(journalKey);
    let holds = true;

    function apply(): void {
      write.withdraw = undefined;
      try {
        // If its entry has gone, another tab has made the write.
        if (entry && entry.result === undefined) return;
        holds = changes.expects.every(([, value], index) => sameValue(found[index]?.result, value));
        if (journalKey !== undefined) store.delete(journalKey);
        if (holds) for (const key of changes.deletes) store.delete(key);
        if (holds) for (const [key, value] of changes.sets) store.put(value, key);
        write.committed = true;
        commit(transaction);
      } catch (error) {
        reject(toStorageError(error));
        transaction.abort();
      }
    }

    transaction.oncomplete = () => resolve(holds);
    transaction.onabort = () => reject(toStorageError(transaction.error ?? "the write was cut off."));
    const lastRead = entry ?? found[found.length - 1];
    if (!lastRead) return apply();
    lastRead.onsuccess = apply;
    write.withdraw = () => {
      write.withdraw = undefined;
      transaction.onabort = () => resolve(Promise.resolve().then(() => runWrite(database, write)));
      transaction.abort();
    };
  });
}

/**
 * A page that is closing gets no more answers, so a write that waits for a read or for its turn would be lost.
 * This puts such writes into the journal, from which the next page to open the database makes them.
 */
export function journal(database: IDBDatabase, writes: readonly Write[], nextKey: () => IDBValidKey): void {
  const atRisk = writes.filter((write) => !write.committed && write.journalKey === undefined);
  if (atRisk.length === 0) return;
  for (const write of writes) write.withdraw?.();
  const transaction = begin(database);
  for (const write of atRisk) {
    write.journalKey = nextKey();
    transaction.objectStore(STORE).put({ format: JOURNAL_FORMAT, ...write.changes }, write.journalKey);
  }
  commit(transaction);
}

/** The writes that closed pages have left in the journal, oldest first. */
export function readJournal(database: IDBDatabase): Promise<Write[]> {
  const transaction = database.transaction(STORE);
  const store = transaction.objectStore(STORE);
  // Arrays sort after every other kind of key.
  const range = IDBKeyRange.lowerBound([]);
  const [keys, entries] = [store.getAllKeys(range), store.getAll(range)];
  return new Promise((resolve, reject) => {
    transaction.onabort = () => reject(toStorageError(transaction.error));
    transaction.oncomplete = () =>
      resolve(
        (entries.result as (CheckedChanges & { format: number })[])
          .map((changes, index) => ({ changes, journalKey: keys.result[index] }))
          .filter(({ changes }) => changes.format === JOURNAL_FORMAT),
      );
  });
}
