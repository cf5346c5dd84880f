import { expect, test } from "vitest";
import { encodeCode } from "../../docs/site/playground/share.js";
import { examplesRunning } from "./docs-pages.js";
import { choose, codeOf, editorOf, notesOf, replaceCode } from "./docs-playground.js";

const MINE = 'export default function Mine() { return "é"; } // last';

export function testKeeping(site) {
  /** The playground just after a burst of typing. Its timers stand still, so the pause after typing never comes. */
  async function justTyped() {
    const page = await site.open("contents.html");
    await page.goto(`${site.base}playground.html#example=button`);
    await examplesRunning(page);
    await page.evaluate(() => {
      const { setTimeout } = window;
      window.setTimeout = (run, delay, ...rest) => (delay >= 300 ? 0 : setTimeout(run, delay, ...rest));
    });
    await replaceCode(page, MINE.replace("last", ""));
    await page.keyboard.type("last");
    expect(await codeOf(page)).toBe(MINE);
    return page;
  }
  const expectCode = (page, code = MINE) => expect.poll(() => codeOf(page)).toEqual(code);
  const anExample = expect.stringContaining("<Slider");

  test("outlasts a reload, and then is in the address", async () => {
    const page = await justTyped();
    await page.reload();
    await expectCode(page);
    await page.waitForURL(/#code=/);
    await expectCode(await site.open(page.url().slice(site.base.length)));
  });

  test("outlasts a reload that brings back the address from before the edit", async () => {
    const page = await justTyped();
    await page.evaluate(() => history.replaceState(null, "", "#example=button"));
    await page.reload();
    await expectCode(page);
    await choose(page, "slider");
    await page.reload();
    await expectCode(page, anExample);
  });

  test("outlasts closing the tab, and is listed beside an example", async () => {
    const page = await justTyped();
    const next = await page.context().newPage();
    await page.close();
    await next.goto(`${site.base}playground.html`);
    await expectCode(next);
    await next.goto(`${site.base}playground.html#example=slider`);
    await expectCode(next, anExample);
    await choose(next, await next.getByRole("option", { name: /^Mine, / }).textContent());
    await expectCode(next);
  });

  test("outlasts going back and forward", async () => {
    const page = await justTyped();
    await page.goBack();
    await page.goForward();
    await expectCode(page);
  });

  test("stays in the address after the skip link or any other anchor", async () => {
    const page = await justTyped();
    await page.reload();
    await page.waitForURL(/#code=/);
    const address = page.url();
    await page.getByRole("link", { name: "Skip to the content" }).press("Enter");
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("MAIN");
    await expect.poll(() => page.url()).toBe(address);
    await page.evaluate(() => (location.hash = "elsewhere"));
    await expect.poll(() => page.url()).toBe(address);
    await page.reload();
    await expectCode(page);
  });

  test("comes back after another example, by Back, by Ctrl+Z and by the Undo button", async () => {
    const page = await justTyped();
    for (const comeBack of [
      () => page.goBack(),
      () => editorOf(page).press("Control+z"),
      () => page.getByRole("button", { name: "Undo" }).click(),
    ]) {
      await choose(page, "slider");
      await expectCode(page, anExample);
      await comeBack();
      await expectCode(page);
    }
  });

  test("is deleted on request, for good unless that is undone", async () => {
    const page = await justTyped();
    const bin = page.getByRole("button", { name: "Delete this draft" });
    const stored = () => page.evaluate(() => Object.values(localStorage));
    await choose(page, "slider");
    await expectCode(page, anExample);
    expect(await bin.count()).toBe(0);
    await replaceCode(page, "// second");
    await page.screenshot({ path: "test-output/playground-draft.png" });

    await bin.click();
    await expectCode(page);
    expect(await stored()).toEqual([MINE]);
    expect(await notesOf(page)).toContain("Undo brings its code back");
    await page.getByRole("button", { name: "Undo" }).click();
    expect((await stored()).sort()).toEqual(["// second", MINE]);

    await page.setViewportSize({ width: 360, height: 700 });
    await page.screenshot({ path: "test-output/playground-draft-narrow.png" });
    await bin.click();
    await expectCode(page);
    await bin.click();
    await page.reload();
    await expectCode(page, expect.stringContaining("function Notes"));
    expect([await stored(), await bin.count()]).toEqual([[], 0]);
  });

  test("is not overwritten by another tab", async () => {
    const page = await justTyped();
    const other = await page.context().newPage();
    await other.goto(`${site.base}playground.html`);
    await expectCode(other);
    await replaceCode(other, "// other");
    await Promise.all([page.reload(), other.reload()]);
    await expectCode(page);
    await expectCode(other, "// other");
  });

  test("stays when a link is bad, and the page says what is wrong", async () => {
    const page = await justTyped();
    for (const [hash, problem] of [
      ["code=1.eJxLyU", "damaged"],
      ["example=absent", 'no example named "absent"'],
      ["draft=1-a", "a draft that this browser does not have"],
      [`code=${await encodeCode(" ".repeat(600_000))}`, "longer than 500000"],
    ]) {
      await page.goto(`${site.base}playground.html#${hash}`);
      await expect.poll(() => notesOf(page)).toContain(problem);
      await expectCode(page);
    }
    await page.reload();
    await expect.poll(() => notesOf(page)).toContain("longer than 500000");
    await expectCode(page);
  });

  test("outlasts a reload when it is too long for a link", async () => {
    const page = await justTyped();
    await page.keyboard.insertText(`\n// ${"long ".repeat(101_000)}`);
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Not copied").waitFor();
    expect(await notesOf(page)).toContain("too long for a link");
    await page.reload();
    await expectCode(page, expect.stringContaining(`${MINE}\n// long long`));
  });

  test("is in the address where storage is refused, and the page asks before it goes", async () => {
    const page = await site.open("contents.html");
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await page.goto(`${site.base}playground.html`);
    await examplesRunning(page);
    await replaceCode(page, MINE);
    await page.waitForURL(/#code=/);
    expect(await notesOf(page)).toContain("did not store your draft");
    const asked = [];
    page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
    await page.reload();
    expect(asked).toEqual(["beforeunload"]);
    await expectCode(page);
  });
}
