import { errorFinding, findingsIn } from "./screen-checks.js";
import { createObserver } from "./snapshot.js";
import type { Step } from "./steps.js";
import type { Walk } from "./walk.js";

/** How many steps each pass removes at once. Two steps that undo each other can only be removed together. */
const SPANS = [1, 2, 1];

/** Removes the unnecessary steps from problems that were found after other keys had been tried on the same run. */
export async function shortenDetours({ runner, problems }: Walk): Promise<void> {
  async function findingsAfter(steps: readonly Step[]) {
    const { application, errors, exited } = await runner.start(steps);
    if (errors.length > 0) return errors.map(errorFinding);
    return exited ? [] : findingsIn(application, createObserver().look(application));
  }

  for (const detour of problems.detours()) {
    let { steps } = detour;
    for (const span of SPANS) {
      for (let at = steps.length - span; at >= 0; at = Math.min(at - 1, steps.length - span)) {
        const fewer = [...steps.slice(0, at), ...steps.slice(at + span)];
        const finding = (await findingsAfter(fewer)).find(detour.isShownBy);
        if (!finding) continue;
        steps = fewer;
        problems.add(finding, steps);
      }
    }
  }
}
