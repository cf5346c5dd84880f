import { toStorageError } from "./storage-error.js";
import { sameValue } from "./values.js";
import type { CheckedChanges } from "./storage.js";

export const STORE = "values";
/** The key of the record that holds each page's last finished write. It is a number, so no applet's key can equal it. */
const PROGRESS = 0;
/** Each page empties the journal before it writes, so only the latest few can have entries there. */
const MOST_PAGES = 100;

interface Progress {
  readonly format: 1;
  readonly pages: readonly (readonly [page: number, serial: number])[];
}

export interface Write {
  readonly changes: CheckedChanges;
  readonly page: number;
  /** Its place among the writes of its page. */
  readonly serial: number;
  /** Its key in the journal, once it is there. */
  journalKey?: [time: number, page: number, serial: number];
  /** Aborts its transaction and queues it again. It is set only while the transaction waits for a read. */
  withdraw?: () => void;
}

// By default Chromium reports a commit before it is on the disk. Old engines ignore the option.
export const begin = (database: IDBDatabase) =>
  database.transaction(STORE, "readwrite", { durability: "strict" });

/** Old engines commit only when the page's script has returned to them. */
export const commit = (transaction: IDBTransaction) => (transaction as Partial<IDBTransaction>).commit?.();

/**
 * Carries out a write, unless another page has replayed it, and resolves to whether its expectations held. It uses the requests'
 * own callbacks, since old Gecko commits a transaction before a promise's callback runs.
 */
export function runWrite(database: IDBDatabase, write: Write): Promise<boolean> {
  const { changes, page, serial } = write;
  const transaction = begin(database);
  const store = transaction.objectStore(STORE);
  return new Promise((resolve, reject) => {
    const found = changes.expects.map(([key]) => store.get(key));
    const progress = store.get(PROGRESS);
    let holds = true;

    progress.onsuccess = () => {
      write.withdraw = undefined;
      try {
        if (write.journalKey) store.delete(write.journalKey);
        const pages = (progress.result as Progress | undefined)?.pages ?? [];
        if (pages.some(([id, made]) => id === page && made >= serial)) return;
        const others = pages.filter(([id]) => id !== page).slice(1 - MOST_PAGES);
        holds = changes.expects.every(([, value], index) => sameValue(found[index]?.result, value));
        if (holds) for (const key of changes.deletes) store.delete(key);
        if (holds) for (const [key, value] of changes.sets) store.put(value, key);
        store.put({ format: 1, pages: [...others, [page, serial]] } satisfies Progress, PROGRESS);
        commit(transaction);
      } catch (error) {
        reject(toStorageError(error));
        transaction.abort();
      }
    };
    transaction.oncomplete = () => resolve(holds);
    transaction.onabort = () => reject(toStorageError(transaction.error ?? "the write was cut off."));
    write.withdraw = () => {
      write.withdraw = undefined;
      transaction.onabort = () => resolve(Promise.resolve().then(() => runWrite(database, write)));
      transaction.abort();
    };
  });
}
