import type { JSX } from "solid-js";
import { isKey, KEYS } from "../../engine/events/keys.js";
import { checkOptions } from "../../engine/runtime/options.js";
import { HANDSET_OPTIONS } from "../options.js";
import { errorFinding } from "./screen-checks.js";
import type { Exploration, ExploreOptions } from "./exploration.js";
import { createGraph } from "./graph.js";
import { withAsyncTracking } from "./async-tracker.js";
import { createProblems } from "./problems.js";
import { createRunner } from "./run.js";
import { shortenDetours } from "./shorten.js";
import { createObserver } from "./snapshot.js";
import { keyCount, toKeyPath } from "./steps.js";
import { checkGraph } from "./graph-checks.js";
import { walkStates, type Walk } from "./walk.js";

const LINEAR_KEYS = ["up", "down", "select"] as const;

function checkedBound(name: string, value: number, least: number): number {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return value;
  throw new Error(`explore() got ${name}: ${value}. Give a whole number, ${least} or more.`);
}

function checkedKeys(keys: unknown): Walk["keys"] {
  if (Array.isArray(keys) && keys.length > 0 && keys.every(isKey)) return [...new Set(keys)];
  throw new Error(`explore() got keys: ${JSON.stringify(keys)}. Give a list of some of: ${KEYS.join(" ")}.`);
}

async function walkAndCheck(walk: Walk): Promise<Exploration> {
  const { graph, problems, runner } = walk;
  const complete = await walkStates(walk);
  const states = [...graph.states.values()].sort((a, b) => keyCount(a.steps) - keyCount(b.steps));
  await checkGraph(walk, states);
  await shortenDetours(walk);
  runner.end();
  // A cleanup's error is reported with the keys that close its layer, if the walk found such keys.
  const unseen = runner.failedEnds.filter(({ error }) => !problems.has(errorFinding(error)));
  for (const { error, steps } of unseen) {
    const finding = errorFinding(error);
    problems.add({ ...finding, message: `${finding.message} (as the applet ends)` }, steps);
  }
  return {
    problems: problems.list(),
    states: states.map(({ layers, focus, steps }) => ({ layers, focus, ...toKeyPath(steps) })),
    complete,
  };
}

/** Walks an applet's states by pressing keys, breadth first and the same way every time, and reports its problems. */
export async function explore(applet: () => JSX.Element, options: ExploreOptions = {}): Promise<Exploration> {
  if (typeof applet !== "function")
    throw new Error("explore() takes a function, as in explore(() => <App />).");
  checkOptions("explore()", options, `${HANDSET_OPTIONS} maxStates maxKeys keys seed`);
  if (typeof options.device?.fetch === "string") {
    throw new Error(
      "explore() cannot answer requests by hand. Give a function, as in device: { fetch: () => Response.json([]) }.",
    );
  }
  const handsetKeys =
    options.navigation === "linear"
      ? LINEAR_KEYS
      : KEYS.filter((key) => key !== "clear" || options.platform !== "cloud-phone");
  const walk: Walk = {
    keys: checkedKeys(options.keys ?? handsetKeys.filter((key) => !/^(call|end|volume)/.test(key))),
    handsetKeys,
    maxKeys: checkedBound("maxKeys", options.maxKeys ?? 200, 0),
    graph: createGraph(checkedBound("maxStates", options.maxStates ?? 2000, 1)),
    observer: createObserver(),
    problems: createProblems(),
    runner: createRunner(applet, options),
  };
  return withAsyncTracking(() => walkAndCheck(walk).finally(walk.runner.end));
}
