import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createFileStorage } from "../../../src/services/storage/files/file-storage.js";
import { scratchFile, scratchPath } from "./support/scratch.js";

const KILLS = 40;

async function buildSaver() {
  const ssr = join(import.meta.dirname, "support/saver.ts");
  const { output } = await build({ configFile: false, logLevel: "silent", build: { ssr, write: false } });
  const script = scratchFile("saver.mjs", output[0].code);
  return (folder, rounds) => {
    const child = spawn(process.execPath, [script, folder, String(rounds)], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const counts = [];
    child.stdout.on("data", (text) => counts.push(...String(text).trim().split("\n").map(Number)));
    return { child, counts, closed: once(child, "close") };
  };
}

/** The count, once all three keys have proved to be of one write. */
async function wholeCount(folder) {
  const storage = createFileStorage(folder);
  const count = await storage.get("count");
  expect(await storage.keys()).toEqual(["bytes", "count", `note/${count}`]);
  expect(await storage.get(`note/${count}`)).toBe(`${count};`.repeat(500));
  expect(Buffer.alloc(200_000, count).equals(await storage.get("bytes"))).toBe(true);
  return count;
}

test("a process that is killed at any moment of saving leaves each write whole or not made", async () => {
  const start = await buildSaver();
  const folder = scratchPath("saved");
  let interrupted = 0;
  for (const delay of fc.sample(fc.nat(40), { seed: 9, numRuns: KILLS, unbiased: true })) {
    const { child, counts, closed } = start(folder, Infinity);
    await Promise.race([once(child.stdout, "data"), closed]);
    await setTimeout(delay);
    child.kill("SIGKILL");
    expect(await closed).toEqual([null, "SIGKILL"]);
    if (readdirSync(folder).length > 3) interrupted++;
    expect([0, 1]).toContain((await wholeCount(folder)) - counts.at(-1));
  }
  expect(interrupted).toBeGreaterThan(0);
  await createFileStorage(folder).write({});
  expect(readdirSync(folder)).toHaveLength(3);
});

test("processes that share a folder lose none of each other's writes", async () => {
  const start = await buildSaver();
  const folder = scratchPath("saved");
  const savers = [1, 2, 3].map(() => start(folder, 20));
  for (const { closed } of savers) expect(await closed).toEqual([0, null]);
  expect(await wholeCount(folder)).toBe(60);
});
