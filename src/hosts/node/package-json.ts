import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { reasonOf } from "../../services/errors.js";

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

/** The package.json of the package that the file `from` would import by this name, if that is installed. */
export function installedPackage(name: string, from: string): Record<string, unknown> | undefined {
  const folders = (createRequire(from).resolve.paths(name) ?? []).map((folder) => join(folder, name));
  const found = folders.find((folder) => existsSync(fileIn(folder)));
  return found === undefined ? undefined : readPackageJson(found);
}
