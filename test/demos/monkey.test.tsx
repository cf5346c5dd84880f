import { readdirSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { APPLETS } from "../../demos/applets.js";
import { DEMOS } from "../support/monkey/demos.js";
import { deviceOf, runMonkey } from "../support/monkey/run.js";
import { createTally } from "../support/monkey/tally.js";

// To replay one run: npm run test:monkey -- -t "Mailer, seed 17,"
const IS_MILLION = process.env.npm_lifecycle_event === "test:monkey";
const KEYS_IN_A_RUN = IS_MILLION ? 1000 : 250;
const MOST_EXTRA_RUNS = 30;
const LIMITS = { timeout: 600_000 };

const demos = APPLETS.map((applet) => ({ ...applet, goals: {}, ...DEMOS[applet.id] }));
const hasGoals = (demo) => Object.keys(demo.goals).length > 0;
const runCountOf = (demo) => (IS_MILLION ? demo.thousands : hasGoals(demo) ? 5 : 2);

const tally = createTally();
const run = (demo, seed, firstKeys) =>
  runMonkey(demo, { seed, firstKeys, keys: KEYS_IN_A_RUN, count: tally.count });
afterAll(() => void process.stdout.write(`\nWhat the monkey did:\n${tally}\n`));

test("the monkey knows every demo, and shares a million keys among them", () => {
  const folders = readdirSync("demos", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  // The sample podcast is not an applet. It is the feed that Podcasts reads.
  const ids = folders.map(({ name }) => name).filter((name) => name !== "sample-podcast");
  expect(Object.keys(DEMOS).sort()).toEqual(ids.sort());
  expect(APPLETS.map(({ id }) => id).sort()).toEqual(ids);
  expect(demos.reduce((sum, { thousands }) => sum + thousands, 0)).toBe(1000);
});

// The demos take turns, so that a million that is stopped early has still covered them all.
const runs = demos
  .flatMap((demo) => Array.from({ length: runCountOf(demo) }, (_, index) => ({ demo, seed: index + 1 })))
  .sort((a, b) => a.seed / runCountOf(a.demo) - b.seed / runCountOf(b.demo));

for (const { demo, seed } of runs)
  test(`${demo.name}, seed ${seed}, on a ${deviceOf(seed).name}`, LIMITS, () => run(demo, seed));

for (const demo of demos.filter(hasGoals)) {
  test(`${demo.name} has ${Object.keys(demo.goals).join(" and ")}`, LIMITS, async () => {
    const missed = () => Object.keys(demo.goals).filter((goal) => tally.of(`${demo.name}: ${goal}`) === 0);
    // Any change to a demo sends the keys another way, so the short form may need more seeds.
    for (let extra = 1; extra <= MOST_EXTRA_RUNS && missed().length > 0; extra++)
      await run(demo, runCountOf(demo) + extra, demo.shortcut);
    expect(missed()).toEqual([]);
  });

  test(`${demo.name} does the same again with the same seed`, LIMITS, async () => {
    async function outcome() {
      const own = createTally();
      const result = await runMonkey(demo, { seed: 1, keys: KEYS_IN_A_RUN / 2, count: own.count });
      return { ...result, counts: String(own) };
    }
    expect(await outcome()).toEqual(await outcome());
  });
}
