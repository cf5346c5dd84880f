import { homedir } from "node:os";
import { basename, isAbsolute, join } from "node:path";
import { readPackageJson } from "../../hosts/node/package-json.js";

export function projectName(project: string): string {
  const { name } = readPackageJson(project);
  return typeof name === "string" && name ? name : basename(project);
}

/** By the project's name, so that what users saved stays theirs when a release is unpacked somewhere else. */
export function defaultStorageFolder(name: string): string {
  const chosen = process.env["XDG_DATA_HOME"] ?? "";
  const home = isAbsolute(chosen) ? chosen : join(homedir(), ".local", "share");
  return join(home, "solid-responder", encodeURIComponent(name).replace(/^\./, "%2E"));
}
