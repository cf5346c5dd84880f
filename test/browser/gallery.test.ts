import { expect, test } from "vitest";
import { axeViolations } from "./support/axe.js";
import { focusedName, useBrowser } from "./support/pages.js";

const { open } = useBrowser();

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function openGallery() {
  const page = await open("/demos/#gallery");
  await expect.poll(() => focusedName(page)).toBe("Text and buttons");
  return page;
}

test.each([
  ["English", 0],
  ["Arabic", 3],
])(
  "axe finds nothing on any page of the Gallery in %s",
  async (_, language) => {
    const page = await openGallery();
    await press(page, "F1", "2", ...Array(language).fill("ArrowDown"), "Enter");
    const home = page.getByRole("menu", { name: /^(Gallery|المعرض)$/ });
    const count = await home.getByRole("menuitem").count();
    expect(count).toBeGreaterThan(15);
    const found = await axeViolations(page);
    for (let index = 0; index < count; index++) {
      await press(page, "Enter");
      expect(await home.count()).toBe(0);
      found.push(...(await axeViolations(page)));
      await press(page, "F2", "ArrowDown");
    }
    expect(found).toEqual([]);
  },
  240_000,
);

test("axe finds nothing in the Gallery's pop-up menus, dialogs and toast", async () => {
  const page = await openGallery();
  await press(page, "F1", "1");
  const found = await axeViolations(page);
  await press(page, "Escape", "Escape");
  await page.getByRole("menuitem", { name: "Dialogs" }).focus();
  await press(page, "Enter");
  for (const name of [
    "MessageDialog",
    "MultiDialog",
    "PlainDialog",
    "FrameDialog",
    "TitleDialog",
    "useDialogs",
    "Toast",
  ]) {
    await page.getByRole("menuitem", { name, exact: true }).focus();
    await press(page, "Enter");
    found.push(...(await axeViolations(page)));
    await press(page, "Escape");
  }
  expect(found).toEqual([]);
});

test("the Gallery's own switch resizes the handset", async () => {
  const page = await openGallery();
  await press(page, "F1", "4", "ArrowUp", "Enter");
  expect(await page.locator("canvas").evaluate(({ width, height }) => [width, height])).toEqual([128, 160]);
});
