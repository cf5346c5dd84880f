import { createRequire } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { JSX } from "solid-js";
import { installHooks } from "../../hosts/node/loader/install.js";

type Host = typeof import("../../hosts/node/index.js");
type Applet = () => JSX.Element;

// eslint-disable-next-line local/imports -- the paths are the user's
const importFile = (path: string): Promise<unknown> => import(/* @vite-ignore */ pathToFileURL(path).href);

/** The applet's own copy of the package, since another would share no context with its components. */
function hostFor(file: string): string {
  try {
    return createRequire(file).resolve("solid-responder/node");
  } catch (cause) {
    throw new Error(
      `solid-responder is not installed for ${file}. Run npm install in its project, or put it in one made by \`solid-responder create\`.`,
      { cause },
    );
  }
}

function appletIn(exports: Record<string, unknown>, file: string, wanted: string | undefined): Applet {
  const functions = Object.keys(exports).filter((name) => typeof exports[name] === "function");
  // As in JSX, a capital tells a component from any other function.
  const components = functions.filter((name) => /^\p{Lu}/u.test(name));
  const name = wanted ?? (components.length === 1 && !("default" in exports) ? components.join() : "default");
  if (functions.includes(name)) return exports[name] as Applet;
  const advice =
    components.length > 0
      ? `Choose one with --export: ${components.join(", ")}.`
      : "Write `export default function App() { … }`.";
  throw new Error(
    `${basename(file)} has no ${wanted ? `export "${wanted}"` : "default export"} that is a component. ${advice}`,
  );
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
  installHooks();
  const host = (await importFile(hostFor(file))) as Host;
  const exports = (await importFile(file).catch(explainImport)) as Record<string, unknown>;
  return { host, applet: appletIn(exports, file, exportName) };
}
