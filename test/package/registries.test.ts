import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { checkout, run } from "./support/commands.js";
import { readJson, workingFiles } from "./support/consumer.js";

// A download address works only for those who can reach the registry that it was copied from.

test("the lock file has no download addresses: install with --omit-lockfile-registry-resolved", () => {
  const { packages } = readJson(checkout, "package-lock.json");
  expect(Object.keys(packages).filter((folder) => packages[folder].resolved)).toEqual([]);
});

test("no file names the registry in use", async () => {
  const { host } = new URL((await run(checkout, "npm", "config", "get", "registry")).stdout);
  const files = await workingFiles();
  expect(files).toContain("package-lock.json");
  expect(files.filter((file) => readFileSync(path.join(checkout, file)).includes(host))).toEqual([]);
});
