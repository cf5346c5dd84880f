import { readdir, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { codeOf, reasonOf } from "../../errors.js";
import { StorageError } from "../storage-error.js";
import { sameValue, type StoredValue } from "../values.js";
import { checkedChanges, checkedKey, type AppletStorage } from "../storage.js";
import { makeFolder, syncFolder, TEMPORARY_NAME } from "./durable-file.js";
import { fileOf, readEntry, VALUE_NAME, writeEntry } from "./entries.js";
import { createIndexFile, type Index } from "./index-file.js";
import { withLock } from "./lock.js";

function explain(folder: string, error: unknown): StorageError {
  if (error instanceof StorageError) return error;
  if (/^(ENOSPC|EDQUOT|EFBIG)$/.test(codeOf(error))) {
    return new StorageError(
      "full",
      `There is no room left for ${folder}. Delete something to make room.`,
      error,
    );
  }
  const advice = /^(EACCES|EPERM|EROFS|ENOTDIR|EEXIST)$/.test(codeOf(error))
    ? ". Choose a folder that this user may write in."
    : "";
  return new StorageError(
    "unavailable",
    `The storage in ${folder} is unavailable: ${reasonOf(error)}${advice}`,
    error,
  );
}

/** Removes the values that no index names, and what a killed writer left. */
async function removeUnusedFiles(folder: string, indexes: readonly Index[]): Promise<void> {
  const used = new Set(indexes.flatMap((index) => Array.from(index.values(), fileOf)));
  for (const name of await readdir(folder)) {
    if (TEMPORARY_NAME.test(name) || (VALUE_NAME.test(name) && !used.has(name))) await rm(join(folder, name));
  }
}

/** Storage in a folder, which the first write makes. A write has reached the disk, whole, when it resolves. */
export function createFileStorage(path: string): AppletStorage {
  if (typeof path !== "string" || !path)
    throw new TypeError("createFileStorage() takes the path of a folder.");
  const folder = resolve(path);
  const indexFile = createIndexFile(folder);
  let turn: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = turn.then(work).catch((error: unknown) => {
      throw explain(folder, error);
    });
    turn = result.catch(() => undefined);
    return result;
  }

  /** Takes no lock, so that a read-only folder can be read. */
  async function read(key: string): Promise<StoredValue | undefined> {
    const index = await indexFile.read();
    try {
      return await readEntry(folder, index.get(key));
    } catch (error) {
      if ((await indexFile.read()) === index) throw error;
      // Another process has replaced the value meanwhile.
      return read(key);
    }
  }

  async function apply({ sets, expects, deletes }: ReturnType<typeof checkedChanges>): Promise<boolean> {
    const before = await indexFile.read();
    for (const [key, value] of expects) {
      if (!sameValue(await readEntry(folder, before.get(key)), value)) return false;
    }
    const after = new Map(before);
    let liveIndexes = [before];
    try {
      for (const key of deletes) after.delete(key);
      let hasNewFiles = false;
      for (const [key, value] of sets) {
        const entry = await writeEntry(folder, key, value);
        hasNewFiles ||= fileOf(entry) !== undefined;
        after.set(key, entry);
      }
      if (hasNewFiles) await syncFolder(folder);
      await indexFile.write(after);
      // Until the folder is synced, a power cut could bring back either index.
      liveIndexes = [before, after];
      await syncFolder(folder);
      liveIndexes = [after];
      return true;
    } finally {
      // If this fails, the next write removes the files.
      await removeUnusedFiles(folder, liveIndexes).catch(() => undefined);
    }
  }

  return {
    async get(key) {
      checkedKey(key);
      return inTurn(() => read(key));
    },
    async keys(prefix = "") {
      checkedKey(prefix);
      const index = await inTurn(() => indexFile.read());
      return [...index.keys()].filter((key) => key.startsWith(prefix)).sort();
    },
    async write(changes) {
      const checked = checkedChanges(changes);
      return inTurn(async () => {
        await makeFolder(folder);
        return withLock(folder, () => apply(checked));
      });
    },
  };
}
