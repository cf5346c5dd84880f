import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { reasonOf } from "../services/storage/storage-error.js";

const fileIn = (folder: string) => join(folder, "package.json");

/** The nearest folder with a package.json, else the file's own. */
export function projectOf(file: string): string {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    if (existsSync(fileIn(folder))) return folder;
    if (folder === dirname(folder)) return dirname(file);
  }
}

/** The fields of a folder's package.json, and none if it has no such file. */
export function readPackageJson(folder: string): Record<string, unknown> {
  const file = fileIn(folder);
  if (!existsSync(file)) return {};
  try {
    // The decoder drops a byte order mark, as npm does.
    return { ...(JSON.parse(new TextDecoder().decode(readFileSync(file))) as object) };
  } catch (cause) {
    throw new Error(`${file} cannot be read: ${reasonOf(cause)}`, { cause });
  }
}
