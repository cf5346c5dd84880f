import { createRequire, isBuiltin, Module } from "node:module";
import { installedPackage } from "../package-json.js";

const hasSolidCondition = (exports: unknown): boolean =>
  typeof exports === "object" &&
  exports !== null &&
  ("solid" in exports || Object.values(exports).some(hasSolidCondition));

/**
 * Whether an import names Solid, or a library with the `solid` export condition. What these offer to Node is meant
 * for rendering on a server and is not reactive, so an applet needs their builds for browsers.
 */
export function isSolidPackage(specifier: string, importer: string): boolean {
  const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
  if (!name || isBuiltin(specifier)) return false;
  return name === "solid-js" || hasSolidCondition(installedPackage(name, importer)?.["exports"]);
}

/**
 * Gives CommonJS libraries the copy of Solid that the applet imports. `require` would otherwise load a second one,
 * the build for servers, and Node 20's hooks cannot redirect it.
 */
export async function shareSolidWithRequire(): Promise<void> {
  const require = createRequire(import.meta.url);
  const modules = {
    "solid-js": await import("solid-js"),
    "solid-js/store": await import("solid-js/store"),
    "solid-js/web": await import("solid-js/web"),
  };
  for (const [name, exports] of Object.entries(modules)) {
    const filename = require.resolve(name);
    require.cache[filename] = Object.assign(new Module(filename), { filename, exports, loaded: true });
  }
}
