import { openDB, unwrap, type IDBPDatabase } from "idb";
import { StorageError, toStorageError } from "./storage-error.js";
import { isBytes, whyNotJson, type StoredValue } from "./values.js";
import { checkedChanges, checkedKey, createWatchers, keysOf, type AppletStorage } from "./storage.js";
import { removeFromJournal, journal, JOURNAL_PREFIX, readJournal } from "./database-journal.js";
import { runWrite, STORE, type Write } from "./database-write.js";

const DATABASE = "solid-responder";
const LAYOUT_VERSION = 1;
const ignore = () => undefined;

/** Storage in IndexedDB. The database stays open while it is held, because a closing page has no time to open it. */
export function createDatabaseStorage(): { storage: AppletStorage; hold: () => () => void } {
  const watchers = createWatchers();
  const unfinished: Write[] = [];
  const page = Math.random();
  let connection: Promise<IDBPDatabase> | undefined;
  let opened: IDBDatabase | undefined;
  let otherTabs: BroadcastChannel | undefined;
  /** Writes take turns, so that those which have not begun can still go into the journal, in their order. */
  let lastWrite: Promise<unknown> = Promise.resolve();
  let holders = 0;
  let serial = 0;
  let leftAt = 0;
  let isLeaving = false;

  async function applyWrite(database: IDBDatabase, write: Write): Promise<boolean> {
    const written = await runWrite(database, write);
    removeFromJournal(write);
    if (written) {
      watchers.tell(keysOf(write.changes));
      otherTabs?.postMessage(keysOf(write.changes));
    }
    return written;
  }

  /** An entry that cannot be written now, as on a full disk, stays for a later start. */
  async function replayJournal(database: IDBDatabase): Promise<void> {
    for (const write of await readJournal(database))
      if (write.page !== page) await applyWrite(database, write);
  }

  function journalUnfinished(): void {
    if (!isLeaving || unfinished.length === 0) return;
    // A clock that is set back must not reorder the writes.
    journal(opened, unfinished, (leftAt = Math.max(leftAt, Date.now())));
    otherTabs?.postMessage("journal");
  }

  function onPageChange({ type }: Event): void {
    isLeaving = type === "pagehide";
    journalUnfinished();
  }

  function onMessage({ data }: MessageEvent): void {
    if (Array.isArray(data)) watchers.tell(data as string[]);
    else catchUp();
  }

  /** An item can reach this tab's localStorage later than the message about it. */
  function onStorage({ key, newValue }: StorageEvent): void {
    if (newValue && key?.startsWith(JOURNAL_PREFIX)) catchUp();
  }

  function catchUp(): void {
    lastWrite = use((database) => replayJournal(unwrap(database))).catch(ignore);
  }

  async function open(): Promise<IDBPDatabase> {
    const database = await openDB(DATABASE, LAYOUT_VERSION, {
      upgrade: (created) => void created.createObjectStore(STORE),
      // A newer release in another tab must not wait for this one.
      blocking: close,
      terminated: close,
    });
    await replayJournal(unwrap(database)).catch(ignore);
    return database;
  }

  function close(): void {
    connection?.then((database) => database.close()).catch(ignore);
    connection = opened = undefined;
  }

  function hold(): () => void {
    if (holders++ === 0) {
      for (const type of ["pagehide", "pageshow"]) window.addEventListener(type, onPageChange);
      window.addEventListener("storage", onStorage);
      // Some test environments have no channels.
      otherTabs = typeof BroadcastChannel === "undefined" ? undefined : new BroadcastChannel(DATABASE);
      if (otherTabs) otherTabs.onmessage = onMessage;
    }
    return () => {
      if (--holders > 0) return;
      for (const type of ["pagehide", "pageshow"]) window.removeEventListener(type, onPageChange);
      window.removeEventListener("storage", onStorage);
      otherTabs?.close();
      otherTabs = undefined;
      close();
    };
  }

  async function use<Result>(work: (database: IDBPDatabase) => Result | Promise<Result>): Promise<Result> {
    const release = hold();
    try {
      await lastWrite;
      const database = await (connection ??= open());
      opened = unwrap(database);
      return await work(database);
    } catch (error) {
      // The next call starts afresh, in case the cause has passed.
      close();
      throw toStorageError(error);
    } finally {
      release();
    }
  }

  const storage: AppletStorage = {
    async get(key) {
      checkedKey(key);
      const value = await use<unknown>((database) => database.get(STORE, key));
      const fault = value !== undefined && !isBytes(value) && whyNotJson(value, "the value");
      if (fault) throw new StorageError("corrupt", `What is saved as "${key}" is damaged: ${fault}.`);
      return value as StoredValue | undefined;
    },
    async keys(prefix = "") {
      checkedKey(prefix);
      const keys = await use((database) => database.getAllKeys(STORE, IDBKeyRange.lowerBound(prefix)));
      return keys.filter((key): key is string => typeof key === "string" && key.startsWith(prefix));
    },
    async write(changes) {
      const write: Write = { changes: checkedChanges(changes), page, serial: serial++ };
      unfinished.push(write);
      const written = use((database) => applyWrite(unwrap(database), write));
      // If the applet is still running it is told of the failure, so the write must not be replayed.
      lastWrite = written
        .catch(() => isLeaving || removeFromJournal(write))
        .then(() => unfinished.splice(unfinished.indexOf(write), 1));
      journalUnfinished();
      return written;
    },
    watch: watchers.watch,
  };

  return {
    storage,
    hold() {
      const release = hold();
      // This opens the database early. If that fails, the first real call reports it.
      use(ignore).catch(ignore);
      return release;
    },
  };
}
