import { describe, expect, test } from "vitest";
import { focusedName, useBrowser } from "./support/pages.js";
import { difference, readPixels } from "./support/pixels.js";

const { openFixture } = useBrowser();
const userAgent =
  "Mozilla/5.0 (Cloud Phone 2.7; Generic; ASR) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/128.0.0.0 Mobile Safari/537.36 Puffin/128";

describe.each([
  [240, 320],
  [128, 160],
])("at %i×%i", (width, height) => {
  async function open() {
    const page = await openFixture("cloud-phone", { userAgent, viewport: { width, height } });
    await page.evaluate(() => {
      window.close = () => (document.title = "Closed");
      addEventListener("keydown", (event) => (window.wasCancelled = event.defaultPrevented));
    });
    return {
      page,
      /** Returns whether the key was left to the system. */
      press: (key) => page.keyboard.press(key).then(() => page.evaluate(() => !window.wasCancelled)),
      /** The right softkey. Returns whether the platform would go on to leave the page. */
      back: () => page.evaluate(() => dispatchEvent(new Event("back", { cancelable: true }))),
      /** The native editor closes: a whole new value, and no key events. */
      edit: (text, types = ["input", "change"]) =>
        page.evaluate(
          ([value, names]) => {
            const field = document.activeElement;
            field.value = value;
            for (const name of names) field.dispatchEvent(new Event(name, { bubbles: true }));
          },
          [text, types],
        ),
      said: () => page.getByRole("status").textContent(),
      shoot: (name) => page.screenshot({ path: `test-output/cloud-phone-${name}-${width}.png` }),
    };
  }

  test("it fills the screen, Escape is Options, and back closes a dialog and then the page", async () => {
    const { page, press, back, shoot } = await open();
    expect(await page.locator("canvas").boundingBox()).toEqual({ x: 0, y: 0, width, height });
    await press("Escape");
    expect(await page.getByRole("alertdialog").textContent()).toContain("Pay at the door.");
    await shoot("dialog");
    expect([await back(), await focusedName(page), await page.title()]).toEqual([
      false,
      "Address",
      "Fixture",
    ]);
    expect([await back(), await page.title()]).toEqual([true, "Closed"]);
  });

  test("without the back event, each step back in history closes one layer, also after a reload", async () => {
    const { page, press } = await open();
    const entries = await page.evaluate(() => history.length);
    await page.reload();
    await page.getByRole("menuitem").first().waitFor({ state: "attached" });
    await page.evaluate(() => void (window.close = () => {}));
    for (const key of ["Escape", "Enter"]) {
      await press(key);
      expect(await focusedName(page)).not.toBe("Address");
      await page.evaluate(() => history.back());
      await expect.poll(() => focusedName(page)).toBe("Address");
      await expect.poll(() => page.evaluate(() => history.state.solidResponder)).toBe("front");
    }
    expect(await page.evaluate(() => history.length)).toBe(entries);
    await page.evaluate(() => history.back());
    await expect.poll(() => page.url()).toBe("about:blank");
  });

  test("# is not 3, though they share a key code", async () => {
    const { press, said } = await open();
    for (const key of ["#", "3", "*"]) {
      await press(key);
      expect(await said()).toBe(key);
    }
  });

  test.each([[["input", "change"]], [["change"]]])(
    "Enter is left to open the editor, whose %j brings the text, and then the left softkey sends it",
    async (types) => {
      const { page, press, edit, said, shoot } = await open();
      await press("Enter");
      expect([await press("Enter"), await focusedName(page)]).toEqual([true, "Name"]);
      const empty = await readPixels(page);
      await edit("Ada Lovelace", types);
      expect(difference(empty, await readPixels(page))).toBeDefined();
      await shoot("form");
      expect([await press("Enter"), await press("Escape"), await said()]).toEqual([
        true,
        false,
        "Sent to Ada Love",
      ]);
    },
  );

  test("back leaves a form with its text whole, even if the editor took focus away", async () => {
    const { page, press, edit, back } = await open();
    await press("Enter");
    await edit("Ada");
    await page.evaluate(() => document.activeElement.blur());
    expect(await back()).toBe(false);
    await press("Enter");
    expect(await focusedName(page)).toBe("Address");
    await press("Enter");
    expect(await page.getByRole("textbox", { name: "Name" }).inputValue()).toBe("Ada");
  });

  test("a multiline field takes the editor's lines, and a multi-tap one turns the editor off", async () => {
    const { page, press, edit, back } = await open();
    for (const key of ["Enter", "ArrowDown"]) await press(key);
    await edit("1 Mill Lane\nLeeds");
    for (const key of ["ArrowDown", "2", "2", "3", "ArrowRight"]) await press(key);
    const code = page.getByRole("textbox", { name: "Code" });
    expect([await code.getAttribute("x-puffin-entersfullscreen"), await code.inputValue()]).toEqual([
      "off",
      "bd",
    ]);
    await back();
    expect(await code.inputValue()).toBe("b");
    expect(await page.getByRole("textbox", { name: "Street" }).inputValue()).toBe("1 Mill Lane\nLeeds");
  });
});
