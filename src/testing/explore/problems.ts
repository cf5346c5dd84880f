import type { Finding } from "./checks.js";
import type { ExploredProblem } from "./exploration.js";
import { keyCount, toKeyPath, type Step } from "./steps.js";

export type Problems = ReturnType<typeof createProblems>;

/** Keeps each problem once, with the fewest keys that have shown it. */
export function createProblems() {
  const problems = new Map<string, ExploredProblem>();
  const idOf = ({ kind, id, message }: Finding) => `${kind} ${id ?? message}`;
  const isNews = (finding: Finding, steps: readonly Step[]) =>
    keyCount(steps) < (problems.get(idOf(finding))?.keys.length ?? Infinity);
  return {
    isNews,
    add(finding: Finding, steps: readonly Step[]): void {
      const { kind, message } = finding;
      if (isNews(finding, steps)) problems.set(idOf(finding), { kind, message, ...toKeyPath(steps) });
    },
    list: () => [...problems.values()].sort((a, b) => a.keys.length - b.keys.length),
  };
}
