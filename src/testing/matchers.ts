import { basename, dirname, join } from "node:path";
import type { MatcherState } from "vitest";
import { HARNESS, type Harness } from "./harness.js";
import { createDriver } from "./driver.js";
import { withScreen } from "./failures.js";
import { vitest } from "./peers.js";
import { checkScreenshot, type UpdateMode } from "./screenshot.js";

/** All three labels from left to right, with "" for a blank key; or those that matter, by place. */
export type ExpectedSoftkeys =
  readonly [left: string, center: string, right: string] | { left?: string; center?: string; right?: string };

declare module "vitest" {
  // The interface's type parameters are left out, because they differ between Vitest 4 and 5.
  interface Matchers {
    /**
     * Compares the applet's pixels with `screens/<name>.png` beside the test file. The name defaults to the file's and
     * the test's. A missing reference is written, except in CI, and `-u` rewrites one that differs.
     */
    toMatchScreen(name?: string): void;
    toHaveSoftkeys(expected: ExpectedSoftkeys): void;
  }
}

const PLACES = ["left", "center", "right"] as const;

/** How many unnamed screens each running test has compared. */
const counts = new Map<string, number>();

function driverOf(received: unknown, matcher: string) {
  const harness = (received as { [HARNESS]?: Harness } | undefined)?.[HARNESS];
  if (!harness)
    throw new Error(`${matcher}() is for what renderApplet() returns, as in expect(applet).${matcher}(…).`);
  return createDriver(harness);
}

function defaultName({ testPath = "", currentTestName = "" }: MatcherState): string {
  const name = `${basename(testPath).replace(/\..*/, "")}-${currentTestName}`.toLowerCase();
  const count = (counts.get(name) ?? 0) + 1;
  counts.set(name, count);
  vitest.onTestFinished(() => void counts.delete(name));
  return count > 1 ? `${name}-${count}` : name;
}

/** The expected labels from left to right. A malformed argument, such as a misspelt place, gives an empty list. */
function labelsIn(expected: unknown): readonly unknown[] {
  if (Array.isArray(expected)) return expected;
  if (typeof expected !== "object" || !expected) return [];
  const byPlace = new Map(Object.entries(expected));
  const labels = PLACES.map((place): unknown => byPlace.get(place));
  for (const place of PLACES) byPlace.delete(place);
  return byPlace.size > 0 ? [] : labels;
}

export const matchers = {
  toMatchScreen(this: MatcherState, received: unknown, name?: string) {
    if (this.isNot)
      throw new Error("toMatchScreen() cannot be negated. Compare pixels() from before and after.");
    const driver = driverOf(received, "toMatchScreen");
    const file = (name ?? defaultName(this)).replace(/\.png$/, "").replace(/[\s/\\:*?"<>|]+/g, "-");
    const path = join(dirname(this.testPath ?? ""), "screens", `${file}.png`);
    const { snapshotState } = this as unknown as { snapshotState: { _updateSnapshot: UpdateMode } };
    const problem = checkScreenshot(driver.png(), path, snapshotState._updateSnapshot);
    return { pass: !problem, message: () => withScreen(problem ?? "", driver.text()) };
  },

  toHaveSoftkeys(this: MatcherState, received: unknown, expected: ExpectedSoftkeys) {
    const driver = driverOf(received, "toHaveSoftkeys");
    const shown = PLACES.map((_, index) => driver.softkeys()[index] ?? "");
    const wanted = labelsIn(expected);
    if (wanted.length !== PLACES.length || wanted.every((label) => label === undefined)) {
      throw new Error(
        'toHaveSoftkeys() takes three labels, as in ["New", "Open", ""], or some of left, center and right, as in { left: "New" }.',
      );
    }
    const message = `Expected the softkeys ${this.isNot ? "not " : ""}to be ${JSON.stringify(expected)}, and they are ${JSON.stringify(shown)}.`;
    return {
      pass: wanted.every((label, index) => label === undefined || label === shown[index]),
      message: () => withScreen(message, driver.text()),
    };
  },
};
