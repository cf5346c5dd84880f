import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createServer } from "vite";
import { findChromium } from "./support/chromium.js";

/** Serves the checkout as `npm start` does, and gives the tests its address as `inject("origin")`. */
export default async function serve(project) {
  // One clear failure, in place of one for each test.
  findChromium();
  const cacheDir = await mkdtemp(join(tmpdir(), "solid-responder-vite-"));
  const server = await createServer({
    root: fileURLToPath(new URL("../..", import.meta.url)),
    mode: "development",
    logLevel: "warn",
    cacheDir,
    // Neither a dependency that is found late nor an edited file may reload a page under a test.
    // A dependency that is not an ES module must therefore be named in `optimizeDeps.include`.
    optimizeDeps: { noDiscovery: true },
    server: { host: "127.0.0.1", port: 0, watch: { ignored: () => true } },
  });
  await server.listen();
  project.provide("origin", new URL(server.resolvedUrls.local[0]).origin);
  return async () => {
    await server.close();
    await rm(cacheDir, { recursive: true, force: true });
  };
}
