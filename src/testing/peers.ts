import { importPeer } from "./optional.js";

export const vitest = await importPeer<typeof import("vitest")>("vitest");
export const testingLibrary =
  await importPeer<typeof import("@solidjs/testing-library")>("@solidjs/testing-library");
