import { expect, test } from "vitest";
import { axeViolations } from "./support/axe.js";
import { focusedName, fontsLoaded, useBrowser } from "./support/pages.js";
import { boundsOfColor, colorAt, difference, readPixels } from "./support/pixels.js";

const { open } = useBrowser();
const ACCENT = "#1f5fe0";

test("real keys move the highlight, and open and close the dialog", async () => {
  const page = await open("/demos/");
  await fontsLoaded(page);
  const first = await readPixels(page);
  const row = boundsOfColor(first, ACCENT);
  expect(await focusedName(page)).toBe("Buy milk");
  expect(row.height).toBe(34);

  await page.keyboard.press("ArrowDown");
  const second = await readPixels(page);
  expect(await focusedName(page)).toBe("Call home");
  expect(boundsOfColor(second, ACCENT)).toEqual({ ...row, y: row.y + row.height });
  expect(difference(first, second)).toEqual({ ...row, height: 2 * row.height });

  await page.keyboard.press("Enter");
  const dialog = await readPixels(page);
  expect(await page.getByRole("alertdialog").textContent()).toContain("Call home");
  expect(await focusedName(page)).toBe("OK");
  expect(colorAt(second, 1, 160)).toBe("#ffffff");
  expect(colorAt(dialog, 1, 160), "white under the backdrop, to the rounding").toMatch(/^#7[9a]7[cd]8[23]$/);
  expect(colorAt(dialog, 30, 130)).toBe("#ffffff");

  await page.keyboard.press("Escape");
  expect(await page.getByRole("alertdialog").count()).toBe(0);
  expect(await focusedName(page)).toBe("Call home");
  expect(difference(second, await readPixels(page))).toBeUndefined();

  await page.keyboard.press("F1");
  expect(await page.getByRole("menuitem").allTextContents()).toEqual(["Buy milk", "Call home", "Note 3"]);
  expect(difference(second, await readPixels(page)).y).toBeGreaterThan(row.y + 2 * row.height);
});

test.each(["light", "dark"])(
  "axe finds nothing in the list, the dialog or the exit on a %s page",
  async (colorScheme) => {
    const page = await open("/demos/", { colorScheme });
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press("Enter");
    await page.getByRole("alertdialog").waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await page.getByText("The applet has exited.").waitFor();
    expect(await axeViolations(page)).toEqual([]);
  },
);

test.each([
  ["/demos?a=1#notes", "/demos/?a=1#notes"],
  ["/demos/#no-such-applet", "/demos/#no-such-applet"],
])("%s leads to Notes", async (path, destination) => {
  const page = await open(path);
  expect(page.url()).toBe(new URL(destination, page.url()).href);
  expect(await page.getByRole("application", { name: "Notes" }).count()).toBe(1);
});

const overflowOf = (page) =>
  page.evaluate(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return { across: scrollWidth - clientWidth, down: scrollHeight - clientHeight };
  });

test("the page fits 1280×720", async () => {
  expect(await overflowOf(await open("/demos/"))).toEqual({ across: 0, down: 0 });
});

test("a narrow phone never scrolls sideways, and its touches press keys once", async () => {
  const page = await open("/demos/", {
    viewport: { width: 320, height: 640 },
    isMobile: true,
    hasTouch: true,
  });
  await page.getByRole("button", { name: "Left softkey" }).tap();
  expect(await page.getByRole("menuitem").count()).toBe(3);
  await page.getByRole("button", { name: "320×240" }).tap();
  await page.getByRole("button", { name: "3×" }).tap();
  expect((await overflowOf(page)).across).toBe(0);
});
