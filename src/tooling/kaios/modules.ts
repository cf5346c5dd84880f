import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Rolldown } from "vite";

// Not `new URL("…", import.meta.url)`, which our own build would take for an asset.
const ROOT = path.resolve(fileURLToPath(import.meta.url), "../../../..");

/** The libraries in every applet. Like the toolkit, they use nothing newer than ES2022. */
const CORE_LIBRARIES = /[\\/]node_modules[\\/](solid-js|idb|bidi-js)[\\/]/;

/** A module's path in the toolkit with no extension, such as "src/services/network/use-fetch", if it is one of ours. */
function ownPathOf(id: string): string | undefined {
  if (id.includes("\0")) return undefined;
  return /^((?:src|components)\/.*)\.\w+$/.exec(path.relative(ROOT, id).replaceAll(path.sep, "/"))?.[1];
}

/** The toolkit's modules that are left in a script after tree shaking. */
export const ownModulesIn = (chunk: Rolldown.OutputChunk): string[] =>
  Object.entries(chunk.modules).flatMap(([id, { renderedLength }]) =>
    renderedLength > 0 ? (ownPathOf(id) ?? []) : [],
  );

/** The part of a script that comes from the project, and from any libraries that it has added. */
export const projectCodeIn = (chunk: Rolldown.OutputChunk): string =>
  Object.entries(chunk.modules)
    .filter(([id]) => !ownPathOf(id) && !CORE_LIBRARIES.test(id))
    .map(([, { code }]) => code)
    .join("\n");
