import { expect, test } from "vitest";
import { axeViolations } from "./support/axe.js";
import { focusedName, setVisibility, useBrowser } from "./support/pages.js";
import { boundsOfColor, colorAt, difference, readPixels, wipeCanvas } from "./support/pixels.js";

const { openFixture } = useBrowser();

test("mount() runs an applet with no simulator, and removes it again", async () => {
  const page = await openFixture("mounted");
  const pixels = await readPixels(page);
  expect([pixels.width, pixels.height, colorAt(pixels, 2, 2)]).toEqual([240, 320, "#16213a"]);
  await page.keyboard.press("ArrowDown");
  expect(await focusedName(page)).toBe("Call home");
  expect(await axeViolations(page)).toEqual([]);
  await page.evaluate(() => window.unmount());
  expect(await page.locator("canvas").count()).toBe(0);
});

test("Tab and Shift+Tab leave the screen, and come back to the same item", async () => {
  const page = await openFixture("mounted");
  const stops = [];
  for (const key of ["ArrowDown", "Tab", "Shift+Tab", "Shift+Tab", "Tab"]) {
    await page.keyboard.press(key);
    stops.push(await focusedName(page));
  }
  expect(stops).toEqual(["Call home", "After", "Call home", "Before", "Call home"]);
});

test("Backspace's default is cancelled, and that of a key with no use is not", async () => {
  const page = await openFixture("mounted");
  await page.evaluate(() => {
    window.cancelled = [];
    addEventListener("keydown", (event) => window.cancelled.push(`${event.key} ${event.defaultPrevented}`));
  });
  for (const key of ["Backspace", "Enter", "Backspace", "5"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => window.cancelled)).toEqual([
    "Backspace true",
    "Enter true",
    "Backspace true",
    "5 false",
  ]);
});

test("text is laid out again when its font arrives late", async () => {
  const page = await openFixture("late-font");
  const labelWidth = async () => boundsOfColor(await readPixels(page), "#ffff00").width;
  const before = await labelWidth();
  const expected = await page.evaluate(async () => {
    await window.loadFont();
    const context = document.createElement("canvas").getContext("2d");
    context.font = "16px Late";
    return Math.ceil(context.measureText("illicit little lilies").width);
  });
  expect(before).toBeGreaterThan(expected + 20);
  await expect.poll(labelWidth).toBe(expected);
});

test("a page that is hidden with a key down and loses its pixels comes back whole, with no key stuck", async () => {
  const page = await openFixture("long-menu");
  await page.keyboard.down("ArrowDown");
  const before = await readPixels(page);

  await setVisibility(page, "hidden");
  expect(await page.evaluate(() => window.releases)).toEqual(["down"]);
  await wipeCanvas(page);
  expect(colorAt(await readPixels(page), 2, 2)).toBe("#00000000");

  await setVisibility(page, "visible");
  expect(difference(before, await readPixels(page))).toBeUndefined();
  // Playwright sends a second down as a repeat, which belongs to a press that is over.
  await page.keyboard.down("ArrowDown");
  await page.keyboard.up("ArrowDown");
  expect(await focusedName(page)).toBe("Item 2");
  await page.keyboard.press("ArrowDown");
  expect(await focusedName(page)).toBe("Item 3");
  expect(await page.evaluate(() => window.releases)).toEqual(["down", "down"]);
});
