import { onCleanup, useContext } from "solid-js";
import { requireOwner } from "../require-owner.js";
import { enclosingResponder } from "../../solid/internals.js";
import { useAppLifecycle } from "./app-lifecycle.js";
import { createMemoryStorage } from "./memory.js";
import { StorageContext } from "./provider.js";
import { storageUnder, type AppletStorage } from "./storage.js";
import { createDatabaseStorage } from "./database.js";

interface HostStorage {
  readonly storage: AppletStorage;
  /** Keeps the database open until the function that it returns is called. */
  readonly hold?: () => () => void;
}

/** Each Screen's default storage. It is made here on demand, so that applets which save nothing do not bundle idb. */
const hostStorages = /* @__PURE__ */ new WeakMap<object, HostStorage>();

/** Only a test DOM falls back on memory. A real browser that hides IndexedDB must report an error, not forget data. */
const isBareTestDom = () =>
  typeof navigator !== "undefined" &&
  /jsdom|HappyDOM/.test(navigator.userAgent) &&
  !("indexedDB" in globalThis);

function useHostStorage(holder: object): AppletStorage {
  const entry: HostStorage =
    hostStorages.get(holder) ??
    (isBareTestDom() ? { storage: createMemoryStorage() } : createDatabaseStorage());
  hostStorages.set(holder, entry);
  if (entry.hold) onCleanup(entry.hold());
  return entry.storage;
}

/** The nearest storage, and the prefix of this component's keys in it. `user` names the caller in errors. */
export function useStoragePlace(user: string): { storage: AppletStorage; prefix: string } {
  const owner = requireOwner(user);
  const { storage, prefix } = useContext(StorageContext);
  return { storage: storage ?? useHostStorage(enclosingResponder()?.tree ?? owner), prefix };
}

/** Returns the key-value storage of the enclosing StorageProvider, or the default one (IndexedDB in a browser). */
export function useStorage(): AppletStorage {
  const { storage, prefix } = useStoragePlace("useStorage()");
  const lifecycle = useAppLifecycle();
  return storageUnder(storage, prefix, (write) => lifecycle.finishBeforeExit(write));
}
