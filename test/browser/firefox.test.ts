import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { buildForKaios, mounting } from "../support/kaios-build.js";
import { findProgram } from "./support/chromium.js";
import { servePackage } from "./support/kaios-host.js";

let browser;
beforeAll(async () => {
  const executablePath = process.env.FIREFOX_PATH ?? findProgram(["firefox-esr", "firefox"]);
  if (!executablePath)
    throw new Error(
      "These tests need Firefox. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH.",
    );
  // Playwright drives only its own builds of Firefox.
  browser = await puppeteer.launch({ browser: "firefox", executablePath });
});
afterAll(() => browser?.close());

/** Packs a demo, and opens it under the policy of packaged apps. F1 and F2 are the softkeys. */
async function launch(name, file) {
  const { files } = await buildForKaios({ "main.tsx": mounting(name, file) }, { name });
  const host = await servePackage(files);
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(host.close));
  const problems = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.setViewport({ width: 240, height: 294 });
  await page.goto(`${host.origin}/index.html`);
  await page.evaluate(() => void (window.close = () => (document.title = "Closed")));

  async function press(...keys) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  }
  const texts = (selector) =>
    page.$$eval(selector, (all) =>
      all
        .filter((each) => !each.closest("[aria-hidden=true], [hidden], [inert]"))
        .map((each) => each.textContent),
    );
  const focused = () =>
    page.evaluate(
      () => document.activeElement.getAttribute("aria-label") ?? document.activeElement.textContent,
    );
  const picture = () => page.$eval("canvas", (canvas) => canvas.toDataURL());
  return { page, problems, press, texts, focused, picture };
}

test("the packed Notes adds a note, opens it, and closes the app from its list", async () => {
  const { page, problems, press, texts, focused } = await launch("Notes", "demos/notes/notes.tsx");
  await press("F1", "ArrowDown", "ArrowDown");
  expect(await focused()).toBe("Note 3");
  await press("Enter");
  expect(await texts("[role=alertdialog]")).toEqual([expect.stringContaining("Note 3")]);
  await page.screenshot({ path: "test-output/firefox-notes.png" });
  await press("Backspace");
  expect([await focused(), await page.title()]).toEqual(["Note 3", "App"]);
  await press("Backspace");
  expect([await page.title(), problems]).toEqual(["Closed", []]);
}, 300_000);

test("the packed Gallery opens, works and leaves every page", async () => {
  const { problems, press, texts, focused, picture } = await launch("Gallery", "demos/gallery/gallery.tsx");
  const pages = () => texts("[role=menu][aria-label=Gallery] [role=menuitem]");
  const names = await pages();
  expect(names.length).toBeGreaterThan(15);
  const pictures = new Set();
  for (const name of names) {
    expect(await focused()).toBe(name);
    await press("Enter");
    expect(await pages()).toEqual([]);
    pictures.add(await picture());
    await press("ArrowDown", "5", "ArrowRight", "Enter");
    for (let tries = 0; tries < 4 && (await pages()).length === 0; tries++) {
      await press(tries % 2 ? "Backspace" : "F1");
      // A changed form asks first, and opens on the answer that keeps it.
      if ((await texts("button")).includes("Discard")) await press("ArrowLeft", "Enter");
    }
    await press("ArrowDown");
  }
  expect([pictures.size, problems]).toEqual([names.length, []]);
}, 300_000);
