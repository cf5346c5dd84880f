import { existsSync } from "node:fs";
import path from "node:path";
import { installedPackage, readPackageJson } from "../../hosts/node/package-json.js";
import { findOwnCopy } from "../create/own-copy.js";

/** The packages with native code that the host itself loads. */
export const HOST_PACKAGES = ["@napi-rs/canvas", "koffi"];

/** The version that the project was tried with, so that the board paints the same pixels. */
function versionOf(name: string, root: string): string {
  const installed = installedPackage(name, path.join(root, "package.json"));
  const version = installed ? installed["version"] : findOwnCopy().peerDependencies[name];
  if (typeof version === "string") return version;
  throw new Error(`linux() got ${name} in \`external\`, which is not installed. Run npm install ${name}.`);
}

/** What an earlier build wrote into a folder. It throws if the folder is another package's, such as the project's own. */
export function builtFilesIn(folder: string): string[] {
  if (!existsSync(path.join(folder, "package.json"))) return [];
  const { builtFiles } = readPackageJson(folder);
  if (Array.isArray(builtFiles))
    return builtFiles.map(String).filter((file) => !file.split(/[\\/]/).includes(".."));
  throw new Error(`${folder} has a package.json that linux() did not write. Build into another folder.`);
}

/** The built folder's package.json. Its `builtFiles` tells the next build what it may delete. */
export function manifestOf(root: string, name: string, packages: readonly string[], files: string[]): string {
  const manifest = {
    name,
    version: readPackageJson(root)["version"],
    private: true,
    type: "commonjs",
    main: "index.js",
    scripts: { start: "node .", postinstall: "node . --prepare" },
    engines: readPackageJson(findOwnCopy().root)["engines"],
    dependencies: Object.fromEntries(packages.map((each) => [each, versionOf(each, root)])),
    builtFiles: [...files].sort(),
  };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}
