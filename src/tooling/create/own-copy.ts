import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";
import { projectOf, readPackageJson } from "../../hosts/node/package-json.js";

/** The copy of the package that is running. */
export interface OwnCopy {
  readonly root: string;
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly dependencies: Readonly<Record<string, string>>;
  readonly peerDependencies: Readonly<Record<string, string>>;
  readonly peerDependenciesMeta: Readonly<Record<string, object>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

export function findOwnCopy(): OwnCopy {
  const root = projectOf(fileURLToPath(import.meta.url));
  return { ...readPackageJson(root), root } as OwnCopy;
}

/** The files at or below a path, relative to `root` and with forward slashes. */
export function filesIn(root: string, name = ""): string[] {
  if (!statSync(path.join(root, name)).isDirectory()) return [name];
  const inside = readdirSync(path.join(root, name)).sort();
  return inside.flatMap((each) => filesIn(root, path.posix.join(name, each)));
}

/** What `npm pack` would write. That would run our build, whose tools an installed copy does not have. */
export async function pack({ root, files }: OwnCopy): Promise<Buffer> {
  const names = ["package.json", "README.md", "LICENSE", ...files]
    .flatMap((name) => (name.startsWith("!") ? [] : filesIn(root, name)))
    .filter((name) => !files.some((rule) => `!${name}/`.startsWith(`${rule}/`)));
  const entries = names.map((name) => {
    const body = readFileSync(path.join(root, name));
    // With a fixed date, the same copy gives the same bytes.
    return { header: { name: `package/${name}`, size: body.length, mtime: new Date("2020-01-01") }, body };
  });
  return gzipSync(await packTar(entries));
}
