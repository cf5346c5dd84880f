import { expect, onTestFinished, test } from "vitest";
import { buildForKaios, mounting } from "../support/kaios-build.js";
import { launchChromium } from "./support/chromium.js";
import { missingApis, removeApis } from "./support/gecko-48.js";
import { servePackage } from "./support/kaios-host.js";
import { watchForProblems } from "./support/pages.js";

test("a KaiOS package holds its font, and a first frame without it is painted again", async () => {
  const main = mounting("CustomFont", "test/browser/fixtures/custom-font.tsx");
  const { files } = await buildForKaios({ "main.tsx": main }, { name: "Font" });
  const [host, browser] = await Promise.all([servePackage(files), launchChromium()]);
  onTestFinished(() => browser.close().then(host.close));
  const page = await browser.newPage({ viewport: { width: 240, height: 294 } });
  const problems = await watchForProblems(page, host.origin);
  let deliver;
  const delivered = new Promise((resolve) => (deliver = resolve));
  await page.route("**/*.woff2", (route) => delivered.then(() => route.continue()));
  await page.addInitScript(removeApis, missingApis());
  await page.goto(`${host.origin}/index.html`, { waitUntil: "commit" });

  // Playwright's own way into a page needs what has been removed.
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await session.send("Runtime.evaluate", { expression, awaitPromise: true })).result.value;
  const width = () => evaluate("Number(document.title)");
  const picture = () =>
    evaluate("new Promise(requestAnimationFrame).then(() => document.querySelector('canvas').toDataURL())");

  await expect.poll(width).toBeGreaterThan(0);
  const [firstWidth, firstPicture] = [await width(), await picture()];
  deliver();
  await expect.poll(width).not.toBe(firstWidth);
  expect(await width()).toBe(
    await evaluate(`{
      const context = document.createElement("canvas").getContext("2d");
      context.font = '16px "Heavy 2"';
      Math.ceil(context.measureText("illicit little lilies").width);
    }`),
  );
  expect(await picture()).not.toBe(firstPicture);
  expect(problems).toEqual([]);
});
