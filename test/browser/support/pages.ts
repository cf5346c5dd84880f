import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";
import { launchChromium } from "./chromium.js";

/** Collects what a page logs as an error or a warning, throws, fails to load, or asks of another site. */
export async function watchForProblems(page, origin) {
  const problems = [];
  page.on("console", (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("response", (reply) => reply.status() >= 400 && problems.push(`${reply.status()} ${reply.url()}`));
  await page.route(
    (url) => url.origin !== origin,
    (route) => {
      problems.push(`Asked another site for ${route.request().url()}`);
      return route.abort();
    },
  );
  return problems;
}

/** Gives a suite a browser with these flags. Pages close after each test, and a problem on one fails that test. */
export function useBrowser(flags = []) {
  let browser;
  const opened = [];
  beforeAll(async () => void (browser = await launchChromium(flags)));
  afterAll(() => browser?.close());
  afterEach(async () => {
    const pages = opened.splice(0);
    const problems = pages.flatMap((entry) => entry.problems);
    await Promise.all(pages.map(({ page }) => page.close()));
    expect(problems).toEqual([]);
  });

  /** Opens a path and waits for its first Screen. The options are those of Playwright's `newPage`. */
  async function open(path, options = {}) {
    const origin = inject("origin");
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    page.setDefaultTimeout(30_000);
    opened.push({ page, problems: await watchForProblems(page, origin) });
    await page.goto(origin + path);
    await page.locator("canvas").first().waitFor();
    return page;
  }

  /** Opens a page that runs test/browser/fixtures/<name>.tsx. */
  const openFixture = (name, options) => open(`/test/browser/support/fixtures.html?fixture=${name}`, options);

  return { open, openFixture };
}

/** The name of the element that has DOM focus. */
export const focusedName = (page) =>
  page.evaluate(() => {
    const element = document.activeElement;
    return element === document.body ? "the body" : (element.ariaLabel ?? element.textContent);
  });

/** Waits until a simulator has loaded its font, after which text no longer moves. */
export const fontsLoaded = (page) =>
  page.waitForFunction(
    () =>
      document.fonts.status === "loaded" &&
      [...document.fonts].some((face) => face.style === "italic" && face.status === "loaded"),
  );

/** Headless Chromium never hides a page, so this tells the page what a browser would. */
export const setVisibility = (page, state) =>
  page.evaluate((value) => {
    Object.defineProperty(document, "visibilityState", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, state);
