import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ignoring } from "../../errors.js";
import { StorageError } from "../storage-error.js";
import { copyValue, isBytes, isRecord, type JsonValue, type StoredValue } from "../values.js";
import { replaceFile } from "./durable-file.js";

/** A key with its value, or with the SHA-256 that names the file of its JSON or its bytes. */
export type Entry =
  { key: string; value: JsonValue } | { key: string; json: string } | { key: string; bytes: string };

export const VALUE_NAME = /^storage-[\da-f]{64}\.value$/;

/** Longer JSON has a file of its own, so that saving a setting does not write every message again. */
const LONGEST_INLINE = 512;

const hashOf = (content: Uint8Array) => createHash("sha256").update(content).digest("hex");
const nameFor = (hash: string) => `storage-${hash}.value`;

export const fileOf = (entry: Entry): string | undefined =>
  "value" in entry ? undefined : nameFor("json" in entry ? entry.json : entry.bytes);

export function isEntry(entry: unknown): entry is Entry {
  if (!isRecord(entry) || typeof entry["key"] !== "string" || Object.keys(entry).length !== 2) return false;
  const hash = entry["json"] ?? entry["bytes"];
  return "value" in entry || (typeof hash === "string" && VALUE_NAME.test(nameFor(hash)));
}

/** Writes the value's file, if it needs one. Nothing refers to that until the entry is in the index. */
export async function writeEntry(folder: string, key: string, value: StoredValue): Promise<Entry> {
  const content = isBytes(value) ? value : Buffer.from(JSON.stringify(value));
  if (!isBytes(value) && content.length <= LONGEST_INLINE) return { key, value };
  const hash = hashOf(content);
  await replaceFile(join(folder, nameFor(hash)), content);
  return isBytes(value) ? { key, bytes: hash } : { key, json: hash };
}

export async function readEntry(folder: string, entry: Entry | undefined): Promise<StoredValue | undefined> {
  if (!entry || "value" in entry) return entry && copyValue(entry.value);
  const path = join(folder, fileOf(entry) ?? "");
  const content = await readFile(path).catch(ignoring("ENOENT"));
  if (!content || nameFor(hashOf(content)) !== fileOf(entry)) {
    const fault = content ? "has changed" : "is missing";
    throw new StorageError("corrupt", `What is saved as "${entry.key}" is damaged: ${path} ${fault}.`);
  }
  return "json" in entry ? (JSON.parse(content.toString()) as JsonValue) : new Uint8Array(content);
}
