import { randomUUID } from "node:crypto";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ignoring } from "../../errors.js";

export const TEMPORARY_NAME = /^storage-[\da-f-]{36}\.tmp$/;

/** Makes a folder's list of names outlast a power cut, on the systems that can. */
export async function syncFolder(folder: string): Promise<void> {
  const unsupported = ignoring("EINVAL", "EISDIR", "ENOTSUP", "EPERM");
  const handle = await open(folder, "r").catch(unsupported);
  try {
    await handle?.sync().catch(unsupported);
  } finally {
    await handle?.close();
  }
}

export async function makeFolder(folder: string): Promise<void> {
  const first = await mkdir(folder, { recursive: true, mode: 0o700 });
  for (let made = folder; first && made.length >= first.length; made = dirname(made))
    await syncFolder(dirname(made));
}

/** Whenever the process or the power ends, the file has all of its old content or all of the new. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const temporary = join(dirname(path), `storage-${randomUUID()}.tmp`);
  try {
    const handle = await open(temporary, "wx", 0o600);
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
