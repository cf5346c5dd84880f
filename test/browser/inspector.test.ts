import { expect, test } from "vitest";
import { runPasted } from "./fixtures/recorded/run-pasted.js";
import { axeViolations } from "./support/axe.js";
import { focusedName, fontsLoaded, useBrowser } from "./support/pages.js";
import { boundsOfColor, difference, readPixels } from "./support/pixels.js";

const { open, openFixture } = useBrowser();
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const inspectorOf = (page) => page.getByRole("group", { name: "Inspector" });
const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const show = (page, name) => page.getByRole("tab", { name }).click();

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function inspectNotes(options) {
  const page = await open("/demos/", options);
  await fontsLoaded(page);
  await click(page, "Inspector");
  return page;
}

/** Where an element lies on the screen, in the applet's pixels. */
async function placeOf(page, selector) {
  const [screen, box] = [
    await page.locator("canvas").boundingBox(),
    await page.locator(selector).boundingBox(),
  ];
  const inPixels = (length) => Math.round((length * 240) / screen.width);
  return {
    x: inPixels(box.x - screen.x),
    y: inPixels(box.y - screen.y),
    width: inPixels(box.width),
    height: inPixels(box.height),
  };
}

async function copyTest(page) {
  await click(page, "Copy");
  await page.getByText("Copied.").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test.each(["light", "dark"])(
  "on a %s page each view fits, passes axe, and leaves the applet the keyboard",
  async (colorScheme) => {
    const page = await inspectNotes({ colorScheme });
    await show(page, "Recorder");
    await click(page, "Record");
    await press(page, "F1", "ArrowDown", "Enter", "Escape", "ArrowDown", "Enter");
    for (const name of ["Tree", "Route", "Frames", "Recorder"]) {
      await show(page, name);
      await page.getByRole("tabpanel").click({ position: { x: 200, y: 500 } });
      if (name === "Tree") await page.getByRole("treeitem", { name: /^Button/ }).hover();
      expect(await focusedName(page)).toBe("OK");
      expect(await axeViolations(page)).toEqual([]);
      await page.screenshot({ path: `test-output/inspector-${name.toLowerCase()}-${colorScheme}.png` });
    }
    for (const size of ["240×320", "320×240"]) {
      await click(page, size);
      expect(
        await page.evaluate(() => [
          document.documentElement.scrollWidth,
          document.documentElement.scrollHeight,
        ]),
      ).toEqual([1280, 720]);
    }
  },
);

test("a responder is outlined where it is painted, at every zoom, in a list and a page that have scrolled", async () => {
  const page = await inspectNotes();
  await press(page, ...Array(12).fill("F1"), ...Array(11).fill("ArrowDown"));
  const painted = await readPixels(page);
  const row = boundsOfColor(painted, "#1f5fe0");
  for (const zoom of ["1.5×", "2×", "3×", "1×"]) {
    await click(page, zoom);
    await page.getByRole("treeitem", { name: /Note 12.*focused/ }).hover();
    const outline = await placeOf(page, ".srs-outline");
    expect(outline, zoom).toMatchObject({ y: row.y, height: row.height });
    expect(outline.x).toBeLessThanOrEqual(row.x);
    expect(outline.width).toBeGreaterThanOrEqual(row.width);
  }
  expect(difference(painted, await readPixels(page))).toBeUndefined();
  await page.getByRole("treeitem", { name: /Buy milk/ }).hover();
  expect(await page.locator(".srs-outline").count(), "a row that has scrolled away").toBe(0);
});

test("the keyboard alone reaches the tabs and walks the tree", async () => {
  const page = await inspectNotes();
  const cursor = () => page.locator("[data-cursor] .srs-name").textContent();
  await page.getByRole("button", { name: "Inspector" }).focus();
  await press(page, "Tab", "ArrowLeft");
  expect(await page.getByRole("tabpanel", { name: "Recorder" }).isVisible()).toBe(true);
  await press(page, "Home", "Tab", "Tab");
  expect(await cursor()).toBe("MenuItem “Buy milk”");
  const first = await placeOf(page, ".srs-outline");
  await press(page, "ArrowLeft");
  expect(await cursor()).toBe("TextMenu “Notes”");
  expect((await placeOf(page, ".srs-outline")).height).toBeGreaterThan(first.height);
  await press(page, "ArrowLeft");
  expect(await page.getByRole("treeitem", { name: /MenuItem/ }).count()).toBe(0);
  await press(page, "Shift+Tab");
  expect(await page.locator(".srs-outline").count()).toBe(0);
});

test("a repaint flashes over the canvas, not on it, and is counted", async () => {
  const page = await inspectNotes();
  await show(page, "Frames");
  const first = await readPixels(page);
  await press(page, "ArrowDown");
  const changed = difference(first, await readPixels(page));
  await click(page, "Flash repaints");
  const paused = await page.addStyleTag({
    content: ".srs-flash { animation-play-state: paused !important }",
  });
  await press(page, "ArrowUp");
  expect(await placeOf(page, ".srs-flash")).toEqual(changed);
  expect(difference(first, await readPixels(page))).toBeUndefined();

  const last = (name) => inspectorOf(page).getByRole("row", { name }).getByRole("cell").first().textContent();
  await page.getByText("The last 2 frames").waitFor();
  expect(await last("Pixels repainted")).toBe((changed.width * changed.height).toLocaleString("en"));
  expect(parseFloat(await last("Dispatch and commit"))).toBeGreaterThan(0);
  await paused.evaluate((style) => style.remove());
  await page.locator(".srs-flash").waitFor({ state: "detached" });
});

test("a test recorded in Notes passes when pasted, and fails once a key is taken out", async () => {
  const page = await inspectNotes(CLIPBOARD);
  await press(page, "F1", "F1");
  await show(page, "Recorder");
  await click(page, "Record");
  await press(page, "F1", "ArrowDown", "ArrowDown", "Enter", "Escape");
  for (const name of ["Incoming call", "Incoming call", "Flip", "128×160", "Up key", "Clear key"])
    await click(page, name);
  const recorded = await copyTest(page);
  expect(recorded).toContain('expect(applet.getByRole("menuitem", { name: "Note 3" })).toHaveFocus();');
  expect(recorded).toMatch(
    /suspend\(\);\s+applet.resume\(\);\s+applet.flip\(false\);\s+applet.resize\(128, 160\)/,
  );
  expect(recorded).toContain("expect(onExit).toHaveBeenCalledOnce();");
  expect(runPasted("demos/notes/notes", { recorded, broken: recorded.replace('"down", ', "") })).toEqual({
    recorded: "passed",
    broken: expect.stringContaining("toHaveFocus"),
  });
});

test("a recorded test types, waits as long as it must, and holds no password", async () => {
  const page = await openFixture("sign-up", CLIPBOARD);
  const name = page.getByRole("textbox", { name: 'Your "name"' });
  // A screen reader's click is one press however slow the machine is.
  const tap = (...keys) =>
    page.evaluate((all) => all.forEach((key) => document.querySelector(`[data-key="${key}"]`).click()), keys);
  await click(page, "Record");
  await page.keyboard.type('A"\\`${1}</script>x');
  await press(page, "Backspace", "Home", "Delete", "End");
  const ime = await page.context().newCDPSession(page);
  await ime.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await ime.send("Input.insertText", { text: "日本" });
  await tap("2", "2");
  await page.waitForTimeout(1200);
  await tap("2");
  expect(await name.inputValue()).toBe('"\\`${1}</script>日本ba');

  await press(page, "ArrowDown");
  await page.keyboard.type("hunter");
  await tap("7", "7", "9");
  await press(page, "ArrowDown", "Enter", "F1");
  await page.getByRole("alertdialog").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  const recorded = await copyTest(page);
  await page.screenshot({ path: "test-output/inspector-alone.png" });

  expect(recorded).not.toMatch(/hunter|"[79]"|<\/script/);
  expect(recorded.match(/type\(PASSWORD\)/g)).toHaveLength(1);
  expect(recorded).toContain('getByRole("alertdialog", { name: "Welcome" })');
  expect(
    runPasted("test/browser/fixtures/recorded/sign-up", {
      recorded,
      hurried: recorded.replace(/.*advance.*/g, ""),
    }),
  ).toEqual({
    recorded: "passed",
    hurried: expect.stringContaining("toHaveValue"),
  });
});

test("a test recorded on every page of the Gallery passes when pasted", async () => {
  const page = await open("/demos/#gallery", CLIPBOARD);
  await click(page, "Inspector");
  await show(page, "Recorder");
  const items = page.getByRole("application").getByRole("menuitem");
  await items.first().waitFor({ state: "attached" });
  const sources = {};
  for (let index = 0, count = await items.count(); index < count; index++) {
    await click(page, "Record");
    await press(page, ...Array(index).fill("ArrowDown"), "Enter");
    await press(page, "ArrowDown", "ArrowRight", "Enter", "ArrowDown", "Enter", "ArrowDown");
    await page.getByRole("button", { name: "Stop" }).click();
    sources[`page-${index}`] = await copyTest(page);
  }
  const passed = Object.fromEntries(Object.keys(sources).map((name) => [name, "passed"]));
  expect(Object.keys(sources).length).toBeGreaterThan(10);
  expect(runPasted("demos/gallery/gallery", sources)).toEqual(passed);
}, 240_000);

test.each([
  ["hello-world", ["ArrowDown", "Enter", "Enter"]],
  ["breakout", ["Enter", "ArrowLeft", "ArrowRight", "F1", "Escape"]],
  ["scheduler", ["ArrowRight", "Enter", "F1", "Enter", "a", "b", "ArrowDown"]],
  ["camera", ["Enter", "F1", "Escape"]],
])("a test recorded in %s in real time passes when pasted", async (id, keys) => {
  const page = await open(`/demos/#${id}`, CLIPBOARD);
  await click(page, "Inspector");
  await show(page, "Recorder");
  await click(page, "Record");
  for (const name of ["Large text", "KaiOS"]) {
    await click(page, name);
    for (const key of keys) await page.keyboard.press(key, { delay: 80 });
  }
  for (const name of ["Inspector", "Browser", "Inspector"]) await click(page, name);
  await show(page, "Recorder");
  const recorded = await copyTest(page);
  expect(recorded).toContain('applet.restart({ platform: "kaios" });');
  expect(runPasted(`demos/${id}/${id}`, { recorded })).toEqual({ recorded: "passed" });
});

test("a test with keys that were pressed during a lazy import passes when pasted", async () => {
  const page = await openFixture("loader", CLIPBOARD);
  let deliver;
  const held = new Promise((resolve) => (deliver = resolve));
  await page.route("**/loaded.ts", (route) => held.then(() => route.continue()));
  await click(page, "Record");
  await press(page, "Enter", "ArrowDown", "Enter", "Enter");
  deliver();
  await page.getByRole("region", { name: "Loaded" }).waitFor();
  await press(page, "Enter");
  const recorded = await copyTest(page);
  expect(recorded).toMatch(/Loading: saved 1[^]*Loaded: saved 3/);
  expect(runPasted("test/browser/fixtures/recorded/loader", { recorded })).toEqual({ recorded: "passed" });
});

test("a long response takes one line of the recorder's view, and is copied whole", async () => {
  const page = await openFixture("loader", CLIPBOARD);
  const body = "A long answer. ".repeat(5000);
  await page.route("**/long.txt", (route) => route.fulfill({ body }));
  await click(page, "Record");
  await press(page, "ArrowDown", ...Array(8).fill("Enter"), "ArrowDown", "Enter");
  const view = page.getByRole("group", { name: "Recorded test" });
  const line = (text) => view.getByText(text).boundingBox();
  expect((await line("const BODY1")).height).toBeLessThan(25);
  const [newest, { y, height }] = [await line("applet.respond"), await view.boundingBox()];
  expect(newest.y).toBeGreaterThan(y);
  expect(newest.y + newest.height).toBeLessThan(y + height);
  await page.screenshot({ path: "test-output/inspector-long-body.png" });
  expect(await copyTest(page)).toContain(body);
});
