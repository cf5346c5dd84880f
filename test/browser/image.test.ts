import { expect, test } from "vitest";
import { axeViolations } from "./support/axe.js";
import { useBrowser } from "./support/pages.js";
import { colorAt, difference, readPixels, wipeCanvas } from "./support/pixels.js";

const { openFixture } = useBrowser();

/** Sets each source in turn without waiting, and returns all that the Image then reports. */
async function show(page, ...names) {
  await page.evaluate((all) => all.forEach(window.show), names);
  await page.waitForFunction(() => window.heard.length > 0);
  expect(await page.evaluate(() => window.liveUrls.size)).toBe(0);
  return page.evaluate(() => window.heard.splice(0));
}

async function expectFullRepaintToMatch(page) {
  const partial = await readPixels(page);
  await page.evaluate(() => window.screenRef.suspend("test"));
  await wipeCanvas(page);
  await page.evaluate(() => window.screenRef.resume("test"));
  expect(difference(partial, await readPixels(page))).toBeUndefined();
}

test("loads every kind of source, and paints it in part as in full", async () => {
  const page = await openFixture("image");
  for (const [index, name] of ["url", "blob", "buffer", "bytes", "svg", "canvas"].entries()) {
    expect(await show(page, name), name).toEqual([{ width: 40, height: 20 }]);
    const pixels = await readPixels(page);
    expect([colorAt(pixels, 10, 70), colorAt(pixels, 180, 70)], name).toEqual(["#ff0000", "#0000ff"]);
    await page.evaluate((x) => window.setSpot(x), 80 + 3 * index);
    await expectFullRepaintToMatch(page);
  }
});

test("a broken picture shows its alt, and a source that is replaced is dropped", async () => {
  const page = await openFixture("image");
  expect(await show(page, "brokenUrl")).toEqual([expect.stringContaining('could not load "/package.json"')]);
  expect(await page.getByRole("img", { name: "Flag" }).textContent()).toBe("Flag");
  expect(await show(page, "blob", "brokenBytes")).toEqual([
    expect.stringContaining("could not load its src"),
  ]);
  expect(await show(page, "brokenBytes", "bytes")).toEqual([{ width: 40, height: 20 }]);
});

test("axe passes on pictures and on a document, which loads its picture and follows links", async () => {
  const page = await openFixture("image");
  await page.evaluate(() => window.setPage("image"));
  await page.getByText("Lost photo").waitFor({ state: "attached" });
  expect(await axeViolations(page)).toEqual([]);

  await page.evaluate(() => window.setPage("browser"));
  await page
    .getByRole("document")
    .getByRole("img", { name: "Sunset over hills" })
    .waitFor({ state: "attached" });
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press("Enter");
  expect(await page.getByRole("alertdialog").textContent()).toContain("https://example.com/map");
  for (const key of ["Enter", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expectFullRepaintToMatch(page);
});
