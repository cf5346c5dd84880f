import { randomUUID } from "node:crypto";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { ignoring, reasonOf } from "../../errors.js";
import { StorageError } from "../storage-error.js";
import { isRecord, isVersion } from "../values.js";
import { replaceFile } from "./durable-file.js";
import { isEntry, type Entry } from "./entries.js";

export type Index = ReadonlyMap<string, Entry>;

const FORMAT = 1;
/** Enough bytes to hold the revision. */
const HEAD_LENGTH = 64;

function parse(path: string, content: Uint8Array): Index {
  const damaged = (fault: string, cause?: unknown) =>
    new StorageError(
      "corrupt",
      `${path} is damaged: ${fault}. Mend it, or move its folder away to start afresh.`,
      cause,
    );
  let parsed: unknown;
  try {
    parsed = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(content));
  } catch (error) {
    throw damaged(reasonOf(error), error);
  }
  const { format, entries } = isRecord(parsed) ? parsed : ({} as Record<string, unknown>);
  if (isVersion(format) && format > FORMAT) {
    throw new StorageError("newer", `${path} is from a newer version. Update the applet.`);
  }
  if (format !== FORMAT || !Array.isArray(entries)) throw damaged("it lacks its format or its entries");
  if (!entries.every(isEntry))
    throw damaged(`entry ${entries.findIndex((entry) => !isEntry(entry)) + 1} is not valid`);
  return new Map(entries.map((entry) => [entry.key, entry]));
}

/** The file that lists every key. Replacing it is the one step by which a write takes effect. */
export function createIndexFile(folder: string) {
  const path = join(folder, "storage.json");
  let known: { stamp: string; index: Index } | undefined;
  return {
    /** Gives the same object for as long as the file is unchanged. */
    async read(): Promise<Index> {
      const handle = await open(path, "r").catch(ignoring("ENOENT"));
      if (!handle) return new Map();
      try {
        // Both the time and the revision count: two writes can share a time, and an edit by hand keeps the revision.
        const { size, mtimeMs } = await handle.stat();
        const { buffer } = await handle.read(Buffer.alloc(HEAD_LENGTH), 0, HEAD_LENGTH, 0);
        const stamp = `${size} ${mtimeMs} ${buffer.toString()}`;
        if (known?.stamp !== stamp) known = { stamp, index: parse(path, await handle.readFile()) };
        return known.index;
      } finally {
        await handle.close();
      }
    },
    write(index: Index): Promise<void> {
      const lines = Array.from(index.values(), (entry) => JSON.stringify(entry)).join(",\n");
      return replaceFile(
        path,
        `{"format":${FORMAT},"revision":"${randomUUID()}","entries":[\n${lines}\n]}\n`,
      );
    },
  };
}
