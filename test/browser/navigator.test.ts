import { expect, inject, test } from "vitest";
import { launchChromium } from "./support/chromium.js";
import { focusedName } from "./support/pages.js";
import { difference, readPixels } from "./support/pixels.js";

const savedStack = (page) =>
  page.evaluate(async () => {
    const [{ name }] = await indexedDB.databases();
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open(name));
    const [store] = database.objectStoreNames;
    return JSON.stringify(await result(database.transaction(store).objectStore(store).getAll()));
  });

test("a stack of three pages comes back after its renderer is killed, each with its focus and scroll", async () => {
  const browser = await launchChromium();
  try {
    const context = await browser.newContext();
    const start = async () => {
      const page = await context.newPage();
      await page.goto(`${inject("origin")}/test/browser/support/fixtures.html?fixture=news`);
      return page;
    };

    const first = await start();
    const screens = [];
    for (const name of ["Section", "Story", "Reply"]) {
      if (screens.length > 0) await first.keyboard.press("Enter");
      await expect.poll(() => focusedName(first)).toBe(`${name} 0`);
      for (const key of [...Array(14).fill("ArrowDown"), "ArrowUp", "ArrowUp"])
        await first.keyboard.press(key);
      screens.unshift([`${name} 12`, await readPixels(first)]);
    }
    await expect.poll(() => savedStack(first)).toContain('"focus":["Button",12');

    // A crash gives the page no last event in which to save.
    const crashed = first.waitForEvent("crash");
    (await context.newCDPSession(first)).send("Page.crash").catch(() => undefined);
    await crashed;

    const second = await start();
    for (const [focus, pixels] of screens) {
      await expect.poll(() => focusedName(second)).toBe(focus);
      expect(difference(pixels, await readPixels(second))).toBeUndefined();
      if (focus !== "Section 12") await second.keyboard.press("Backspace");
    }
  } finally {
    await browser.close();
  }
});
