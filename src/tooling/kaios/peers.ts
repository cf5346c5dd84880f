import { createRequire } from "node:module";
import { checkVersions } from "../../hosts/node/versions.js";
import { checkViteVersion } from "../vite-version.js";

/** Loads the packages that only a KaiOS build needs, so that other builds work without them. */
export const peers = createRequire(import.meta.url);

/** Checks what only a KaiOS build needs. */
export function checkPeers(viteVersion: string): void {
  checkVersions("kaios()", ["@babel/core", "@babel/preset-env", "core-js", "fflate"]);
  checkViteVersion("kaios()", viteVersion);
}
