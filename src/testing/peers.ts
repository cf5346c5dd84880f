import { createRequire } from "node:module";
import { isMissing, missingPackage } from "../hosts/node/optional.js";

/** Imports a package that the kit needs, but that authors install themselves. */
async function importPeer<Module>(name: string): Promise<Module> {
  try {
    // eslint-disable-next-line local/imports -- with a literal name, Vite would fail before we could say what to install
    return (await import(/* @vite-ignore */ name)) as Module;
  } catch (error) {
    throw isMissing(error, name) ? missingPackage(name, "solid-responder/testing", error) : error;
  }
}

export const vitest = await importPeer<typeof import("vitest")>("vitest");
const { version } = createRequire(import.meta.url)("vitest/package.json") as { version: string };
if (parseInt(version) < 4) {
  throw new Error(
    `solid-responder/testing needs vitest 4 or later (found ${version}). Run: npm install --save-dev vitest@4`,
  );
}

export const testingLibrary =
  await importPeer<typeof import("@solidjs/testing-library")>("@solidjs/testing-library");
