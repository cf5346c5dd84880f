import { createRequire } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { appletIn, type Applet } from "./applet-export.js";
import type { Host } from "./plan.js";

// eslint-disable-next-line local/imports -- the paths are the user's
const importFile = (path: string): Promise<unknown> => import(/* @vite-ignore */ pathToFileURL(path).href);

/** Finds an entry in the applet's own copy of the package, since another copy would share no context with it. */
function entryFor(file: string, entry: string): string {
  try {
    return createRequire(file).resolve(`solid-responder/${entry}`);
  } catch (cause) {
    throw new Error(
      `solid-responder is not installed for ${file}. Run npm install in its project, or put it in one made by \`solid-responder create\`.`,
      { cause },
    );
  }
}

/** Adds the remedy where Node's own message leaves it out. */
function explainImport(error: unknown): never {
  if (error instanceof ReferenceError && /^(document|window) is not/.test(error.message)) {
    error.message +=
      ". Node has no page: give the file that exports the applet, not one that mounts it or has HTML elements.";
  }
  if (error instanceof SyntaxError && error.message === "Unexpected token '<'")
    error.message += ". A file with JSX must be named .jsx or .tsx.";
  throw error;
}

export async function loadApplet(file: string, exportName?: string): Promise<{ host: Host; applet: Applet }> {
  // Nothing that the command itself imports may import Solid, or Node would have loaded its build for servers by now.
  await importFile(entryFor(file, "register"));
  const host = (await importFile(entryFor(file, "node"))) as Host;
  const exports = (await importFile(file).catch(explainImport)) as Record<string, unknown>;
  return { host, applet: appletIn(exports, basename(file), exportName) };
}
