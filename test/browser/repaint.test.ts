import fc from "fast-check";
import { expect, test } from "vitest";
import { useBrowser } from "./support/pages.js";
import { difference, readPixels, wipeCanvas } from "./support/pixels.js";

const { openFixture } = useBrowser();

const anyKey = fc.oneof(
  { arbitrary: fc.constant("ArrowDown"), weight: 6 },
  { arbitrary: fc.constant("ArrowUp"), weight: 3 },
  { arbitrary: fc.constantFrom("Enter", "Escape", "F1", "F2"), weight: 4 },
);

test.each([1, 2])(
  "after every key, partial painting equals a full repaint at pixel ratio %i",
  async (ratio) => {
    const page = await openFixture("long-menu", { deviceScaleFactor: ratio });
    const keys = fc.sample(anyKey, { seed: 20 + ratio, numRuns: 70 });
    const seen = { dialog: 0, changes: 0 };
    let previous = await readPixels(page);
    expect(previous.width).toBe(240 * ratio);

    // The first key wraps to the end of the menu, which scrolls it.
    for (const [step, key] of ["ArrowUp", ...keys].entries()) {
      await page.keyboard.press(key);
      const partial = await readPixels(page);
      await page.evaluate(() => window.screenRef.suspend("test"));
      await wipeCanvas(page);
      await page.evaluate(() => window.screenRef.resume("test"));
      expect(difference(partial, await readPixels(page)), `step ${step}, ${key}`).toBeUndefined();

      seen.dialog += await page.getByRole("alertdialog").count();
      if (!partial.data.equals(previous.data)) seen.changes++;
      previous = partial;
    }
    expect(seen.dialog).toBeGreaterThan(5);
    expect(seen.changes).toBeGreaterThan(30);
  },
);
