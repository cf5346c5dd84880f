import { expect, test } from "vitest";
import { axeViolations } from "./support/axe.js";
import { focusedName, fontsLoaded, useBrowser } from "./support/pages.js";
import { difference, readPixels } from "./support/pixels.js";

const { openFixture } = useBrowser();
const takeLog = (page) => page.evaluate(() => window.log.splice(0));
const valueOf = (page, name) => page.getByLabel(name, { exact: true }).inputValue();

async function openForm(options) {
  const page = await openFixture("editbox", options);
  await fontsLoaded(page);
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("a keyboard types, selects, deletes by grapheme and undoes", async () => {
  const page = await openForm();
  await page.keyboard.type("Ada 222");
  const before = await readPixels(page);
  await press(page, "Shift+ArrowLeft", "Shift+ArrowLeft");
  expect(difference(before, await readPixels(page))).toBeDefined();
  await page.keyboard.insertText("हिन्दी");
  await press(page, "Backspace");
  expect(await valueOf(page, "Name")).toBe("Ada 2हि");
  await press(page, "Home", "ArrowRight", "x", "Backspace", "Control+z");
  expect(await valueOf(page, "Name")).toBe("Axda 2हि");
  await press(page, "End", "Escape", "Enter");
  expect((await takeLog(page)).slice(-2)).toEqual(["Axda 2", "submitted"]);
});

test("a controlled field refuses and transforms, and Shift+Enter breaks a line", async () => {
  const page = await openForm();
  await press(page, "ArrowDown", "a", "c", "ArrowLeft", "1", "b", "b");
  expect(await valueOf(page, "Code")).toBe("ABBC");
  await press(page, "ArrowDown", "a", "Shift+Enter", "b", "ArrowUp", "c");
  expect(await valueOf(page, "Note")).toBe("ac\nb");
  expect(await takeLog(page)).toEqual([]);
});

test("an IME composes on the canvas, keeps the keys, and reports once", async () => {
  const page = await openForm();
  const ime = await page.context().newCDPSession(page);
  const compose = (text) =>
    ime.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await compose("ni");
  await compose("nihon");
  const underlined = await readPixels(page);
  await ime.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "ArrowDown" });
  expect(await focusedName(page)).toBe("Name");
  expect(await takeLog(page)).toEqual([]);
  await ime.send("Input.insertText", { text: "nihon" });
  expect(difference(underlined, await readPixels(page))?.height).toBe(2);
  await compose("ご");
  await ime.send("Input.insertText", { text: "語" });
  await compose("x");
  await compose("");
  expect(await takeLog(page)).toEqual(["nihon", "nihon語"]);

  await press(page, "ArrowDown");
  await compose("a");
  await compose("ab");
  await ime.send("Input.insertText", { text: "ab" });
  expect(await valueOf(page, "Code")).toBe("AB");
});

test("a paste becomes one line and fits the length, or keeps its lines in a multiline field", async () => {
  const page = await openForm({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(() => navigator.clipboard.writeText("one\ntwo\nthree four five six"));
  await press(page, "Control+v", "ArrowDown", "ArrowDown", "Control+v");
  expect(await takeLog(page)).toEqual(["one two three four f"]);
  expect(await valueOf(page, "Note")).toBe("one\ntwo\nthree four five six");
});

test("the simulator's keypad types by multi-tap", async () => {
  const page = await openForm();
  // In one task, so that a slow machine can neither hold a key nor let a letter settle early.
  await page.evaluate(() => {
    for (const key of "#44#7#*4") document.querySelector(`[data-key="${key}"]`).click();
  });
  await page.locator('[data-key="2"]').dispatchEvent("click");
  await expect.poll(() => page.evaluate(() => window.log)).toEqual(["H", "H7", "H7!", "H7!a"]);
  expect(await focusedName(page)).toBe("Name");
});

test("axe finds nothing, and a password is not in the page's markup", async () => {
  const page = await openForm();
  await page.getByLabel("Password").fill("hunter2");
  await page.locator('[data-key="*"]').dispatchEvent("click");
  expect(await valueOf(page, "Password")).toBe("hunter2.");
  expect(await page.content()).not.toContain("hunter2");
  expect(await axeViolations(page)).toEqual([]);
});
