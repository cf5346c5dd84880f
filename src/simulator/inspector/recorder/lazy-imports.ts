import { onCleanup } from "solid-js";
import type { Step } from "./recording.js";
import type { Timeline } from "./timeline.js";

/** The browser may start a request this long after the step that imported the module, in milliseconds. */
const REQUEST_DELAY = 100;

const isInput = ({ action }: Step) => !/^(settle|none|exit|end)$/.test(action.kind);

/**
 * Keeps a test from getting ahead of the user. `settle()` waits for lazy imports, so where the user went on while a
 * script was loading, the test must wait only for promises until that script has arrived.
 */
export function recordLazyImports(timeline: Timeline): void {
  function onLoaded(entries: PerformanceEntryList): void {
    for (const { initiatorType, startTime, responseEnd } of entries as PerformanceResourceTiming[]) {
      if (initiatorType !== "script") continue;
      const meanwhile = timeline.steps.filter(
        ({ time }) => time > startTime - REQUEST_DELAY && time < responseEnd,
      );
      const lastInput = meanwhile.map((step) => isInput(step) && step.time > startTime).lastIndexOf(true);
      if (lastInput < 0) continue;
      for (const step of meanwhile.slice(0, lastInput))
        if (step.action.kind === "settle") step.action = { kind: "settle", promisesOnly: true };
      // The module may change nothing on the screen yet, but later steps can depend on it.
      timeline.settle();
    }
  }
  const observer = new PerformanceObserver((list) => onLoaded(list.getEntries()));
  observer.observe({ type: "resource" });
  onCleanup(() => observer.disconnect());
}
