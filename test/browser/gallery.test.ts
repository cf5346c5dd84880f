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

test("the Gallery's screen menu and the simulator's panel follow each other", async () => {
  const page = await openGallery();
  const size = (name) => page.getByRole("button", { name, exact: true });
  for (let round = 0; round < 2; round++) {
    await press(page, "F1", "4");
    expect(await page.getByRole("menuitemcheckbox", { checked: true }).textContent()).toContain("240x320");
    await press(page, "ArrowUp", "Enter");
    expect(await size("128×160").getAttribute("aria-pressed")).toBe("true");
    await size("240×320").click();
  }
});

test("the Gallery follows the simulator's large text", async () => {
  const page = await openGallery();
  await page.getByRole("button", { name: "Large text" }).click();
  await press(page, "F1");
  expect(await page.getByRole("menuitemcheckbox", { checked: true }).textContent()).toContain("Large text");
});
