import { createComputed, createRoot } from "solid-js";
import { onTestFinished } from "vitest";

export const RUNS = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: 100 * Number(process.env.PROPERTY_RUNS ?? 1),
};

/** Returns the list of what `read` gave on each of its runs. Its `stop()` ends the reader. */
export function watch(read) {
  const results = [];
  createRoot((stop) => {
    Object.defineProperty(results, "stop", { value: stop });
    onTestFinished(stop);
    createComputed(() => results.push(read()));
  });
  return results;
}
