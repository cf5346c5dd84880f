import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { enter, WORK } from "./support/contestant.js";
import { difference } from "./support/pictures.js";
import { interleave, median, printTable, quantile, ratio } from "./support/rounds.js";
import { bundle, installPeers } from "./support/site.js";

const OURS = "solid-responder";
const FILES = {
  [OURS]: "applets/list-box.tsx",
  "Canvas by hand": "peers/canvas.ts",
  "Canvas by hand, mirror and focus": "peers/canvas-mirror.ts",
  "Solid DOM": "peers/dom.ts",
  "Solid DOM, focus": "peers/dom-focus.ts",
  Konva: "peers/konva.ts",
  Lightning: "peers/lightning.tsx",
};
const JOURNEY = [[], ["ArrowDown"], Array(8).fill("ArrowDown"), ["F1"], ["Enter"], ["Enter"]];
const MOST_STRAY_PIXELS = 10;

const scripts = {};
const contestants = {};

beforeAll(async () => {
  installPeers();
  for (const [name, file] of Object.entries(FILES)) {
    scripts[name] = await bundle(file);
    contestants[name] = await enter(scripts[name]);
  }
});

afterAll(() => Promise.all(Object.values(contestants).map((each) => each.close())));

async function restartAll() {
  for (const each of Object.values(contestants)) await each.start();
}

test("all show the same pictures", async () => {
  await restartAll();
  let before;
  for (const keys of JOURNEY) {
    const pictures = {};
    for (const [name, contestant] of Object.entries(contestants)) {
      await contestant.press(keys);
      pictures[name] = await contestant.screenshot();
      expect(await difference(pictures[name], pictures[OURS]), `${name} after ${keys}`).toBeLessThan(
        MOST_STRAY_PIXELS,
      );
    }
    if (before) expect(await difference(before, pictures[OURS])).toBeGreaterThan(MOST_STRAY_PIXELS);
    before = pictures[OURS];
  }
});

async function cpuTimes(among, rounds) {
  const figures = { "first frame": await interleave(among, (each) => each.start(), rounds) };
  for (const work in WORK) figures[work] = await interleave(among, (each) => each.cpuPerKey(work), rounds);
  return figures;
}

// A round of all seven takes long enough for the machine's speed to change, so the headline ratios come from this.
test("against the DOM alone, in many rounds", async () => {
  const peer = "Solid DOM, focus";
  const figures = await cpuTimes({ [OURS]: contestants[OURS], [peer]: contestants[peer] }, 25);
  printTable("Our time over that of the DOM with real focus", [
    Object.keys(figures),
    Object.values(figures).map((each) => ratio(each[OURS], each[peer])),
  ]);
});

test("CPU time", async () => {
  const figures = await cpuTimes(contestants);
  const columns = Object.values(figures);
  const names = Object.keys(contestants);
  const kilobytes = (name) => (gzipSync(scripts[name]).length / 1000).toFixed(1);
  printTable("Milliseconds of CPU time, and kB gzipped", [
    ["", ...Object.keys(figures), "size"],
    ...names.map((name) => [name, ...columns.map((each) => median(each[name]).toFixed(1)), kilobytes(name)]),
  ]);
  printTable("Our time over theirs", [
    ["", ...Object.keys(figures)],
    ...names.slice(1).map((name) => [name, ...columns.map((each) => ratio(each[OURS], each[name]))]),
  ]);
});

test("with the CPU slowed six times", async () => {
  await restartAll();
  const rows = Object.keys(contestants).map((name) => [name]);
  for (const work in WORK) {
    const slowly = async (each) => {
      const restore = await each.slowDown(6);
      return each.mainThreadTimes(work).finally(restore);
    };
    // Each key is a sample here, so one round is enough.
    const figures = await interleave(contestants, slowly, 1);
    for (const row of rows) {
      const times = figures[row[0]].flat();
      row.push(`${median(times).toFixed(1)} (${quantile(times, 0.95).toFixed(1)})`);
    }
  }
  printTable("Milliseconds of the main thread from key to paint: median (95th percentile)", [
    ["", ...Object.keys(WORK)],
    ...rows,
  ]);
});
