import { copyValue, isBytes, isRecord, whyNotJson, typeOf, type StoredValue } from "./values.js";

export interface StorageChanges {
  /** Values by their keys. Default: none. */
  readonly set?: Readonly<Record<string, StoredValue>>;
  /** Keys to remove. Default: none. */
  readonly delete?: readonly string[];
  /** Write only if these keys still hold these values, `undefined` being none. Default: always write. */
  readonly expect?: Readonly<Record<string, StoredValue | undefined>>;
}

/** An async key-value store. Calls take effect in order, and reject with a `StorageError`. */
export interface AppletStorage {
  /** A copy of the value, or undefined if there is none. */
  get(key: string): Promise<StoredValue | undefined>;
  /** The keys that start with `prefix`, in ascending order. */
  keys(prefix?: string): Promise<string[]>;
  /** Makes all of the changes or none. Resolves to false if `expect` did not hold. */
  write(changes: StorageChanges): Promise<boolean>;
  /** Reports the keys of each write that was made, here or in another tab. Returns the function that stops it. */
  watch?(listener: (keys: readonly string[]) => void): () => void;
}

/** The listeners of a storage's `watch`. */
export function createWatchers() {
  const listeners = new Set<(keys: readonly string[]) => void>();
  return {
    watch: (listener: (keys: readonly string[]) => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** Each is told in a promise of its own, so that one which throws cannot fail the write. */
    tell(keys: readonly string[]): void {
      listeners.forEach(
        (listener) => void Promise.resolve().then(() => listeners.has(listener) && listener(keys)),
      );
    },
  };
}

export function checkedKey(key: unknown): string {
  if (typeof key === "string") return key;
  throw new TypeError(`Storage got a key of the type ${typeOf(key)}. Give a string.`);
}

function checkedCopy(key: string, value: StoredValue): StoredValue {
  const fault = !isBytes(value) && whyNotJson(value, "the value");
  if (!fault) return copyValue(value);
  throw new TypeError(
    `Storage cannot hold "${key}": ${fault}. Give a JSON value, or a Uint8Array by itself.`,
  );
}

/** Refuses what no storage could hold, and copies the rest, so that the caller may go on changing it. */
export function checkedChanges(changes: StorageChanges) {
  const given: unknown = changes;
  const isPart = (name: string, value: unknown) =>
    name === "delete"
      ? value === undefined || Array.isArray(value)
      : (name === "set" || name === "expect") && (value === undefined || isRecord(value));
  if (!isRecord(given) || !Object.keys(given).every((name) => isPart(name, given[name]))) {
    throw new TypeError(
      "Storage's write() takes { set: { key: value }, delete: [key], expect: { key: value } }.",
    );
  }
  const sets = Object.entries(changes.set ?? {}).map(
    ([key, value]) => [key, checkedCopy(key, value)] as const,
  );
  const expects = Object.entries(changes.expect ?? {}).map(
    ([key, value]) => [key, value === undefined ? value : checkedCopy(key, value)] as const,
  );
  return { sets, expects, deletes: (changes.delete ?? []).map(checkedKey) };
}

export type CheckedChanges = ReturnType<typeof checkedChanges>;

export const keysOf = ({ sets, deletes }: CheckedChanges): string[] =>
  deletes.concat(sets.map(([key]) => key));

/** The part of a storage whose keys start with `prefix`, as a storage of its own. `onWrite` gets each write. */
export function storageUnder(
  storage: AppletStorage,
  prefix: string,
  onWrite?: (write: Promise<unknown>) => void,
): AppletStorage {
  function prefixed<Value>(entries: (readonly [string, Value])[]): Record<string, Value> {
    const record: Record<string, Value> = {};
    for (const [key, value] of entries) record[prefix + key] = value;
    return record;
  }
  function tracked(write: Promise<boolean>): Promise<boolean> {
    onWrite?.(write);
    return write;
  }
  return {
    get: async (key) => storage.get(prefix + checkedKey(key)),
    keys: async (start = "") =>
      (await storage.keys(prefix + checkedKey(start))).map((key) => key.slice(prefix.length)),
    async write(changes) {
      if (!prefix) return tracked(storage.write(changes));
      const { sets, expects, deletes } = checkedChanges(changes);
      return tracked(
        storage.write({
          set: prefixed(sets),
          delete: deletes.map((key) => prefix + key),
          expect: prefixed(expects),
        }),
      );
    },
    watch:
      storage.watch &&
      ((listener) =>
        storage.watch?.((keys) => {
          const ours = keys.filter((key) => key.startsWith(prefix));
          if (ours.length > 0) listener(ours.map((key) => key.slice(prefix.length)));
        }) ?? (() => undefined)),
  };
}
