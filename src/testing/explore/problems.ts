import type { Finding } from "./screen-checks.js";
import type { ExploredProblem } from "./exploration.js";
import { keyCount, toKeyPath, type Step } from "./steps.js";

export type Problems = ReturnType<typeof createProblems>;

/** Keeps each problem once, with the fewest keys that have shown it. */
export function createProblems() {
  const problems = new Map<string, ExploredProblem>();
  const detours = new Map<string, readonly Step[]>();
  const idOf = ({ kind, id, message }: Finding) => `${kind} ${id ?? message}`;
  const isNewOrShorter = (finding: Finding, steps: readonly Step[]) =>
    keyCount(steps) < (problems.get(idOf(finding))?.keys.length ?? Infinity);
  return {
    isNewOrShorter,
    has: (finding: Finding) => problems.has(idOf(finding)),
    /** `isDetour` marks steps that may not all be needed, which `shortenDetours` then reduces. */
    add(finding: Finding, steps: readonly Step[], isDetour = false): void {
      if (!isNewOrShorter(finding, steps)) return;
      const { kind, message } = finding;
      problems.set(idOf(finding), { kind, message, ...toKeyPath(steps) });
      if (isDetour) detours.set(idOf(finding), [...steps]);
      else detours.delete(idOf(finding));
    },
    detours: () =>
      [...detours].map(([id, steps]) => ({ steps, isShownBy: (finding: Finding) => idOf(finding) === id })),
    list: () => [...problems.values()].sort((a, b) => a.keys.length - b.keys.length),
  };
}
