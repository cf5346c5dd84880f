import { createRequire } from "node:module";
import { findInstalled, missingPackage } from "../../hosts/node/optional.js";

/** What only a KaiOS build needs. */
const PEERS = ["@babel/core", "@babel/preset-env", "core-js", "fflate"];

export const peers = createRequire(import.meta.url);

/** Names all that are missing at once. */
export function checkPeers(viteVersion: string): void {
  const missing = PEERS.filter((name) => !findInstalled(name));
  if (!(parseInt(viteVersion) >= 8)) missing.push("vite@8");
  if (missing.length > 0) throw missingPackage(missing, "kaios()");
}
