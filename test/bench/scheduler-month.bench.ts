import { expect, test } from "vitest";
import { launchChromium } from "../browser/support/chromium.js";
import { calendarFile } from "../scheduler/large-calendar.js";
import { createCpuMeter } from "./support/cpu-time.js";
import { median, printTable } from "./support/rounds.js";
import { bundle, serve } from "./support/site.js";

/** The file's events lie around 2025, and the applet opens on today. */
const monthsSince2025 = () => (new Date().getFullYear() - 2025) * 12 + new Date().getMonth();

test("the Scheduler turns a month among 10,000 events in under 16 ms", async ({ onTestFinished }) => {
  const site = await serve(await bundle("applets/scheduler.tsx"));
  const browser = await launchChromium();
  onTestFinished(() => browser.close().finally(site.close));
  const cpuTime = await createCpuMeter(browser);
  const page = await browser.newPage({ viewport: { width: 240, height: 320 } });
  page.setDefaultTimeout(300_000);
  // One at a time, so that each key is painted.
  const press = (keys) =>
    page.evaluate(async (all) => {
      for (const key of all) await window.press([key]);
    }, keys);
  const start = () => page.evaluate('fontsLoaded.then(() => import("/applet.js")).then(() => {})');
  const shown = (selector) => page.locator(selector).first().waitFor({ state: "attached" });
  // Each slice of a month's preparation is a timer, so that a longer chain of timers ends after them.
  const idle = () =>
    page.evaluate(async () => {
      for (let turn = 0; turn < 35; turn++) await new Promise((resolve) => setTimeout(resolve));
    });

  await page.goto(site.url);
  await start();
  const importing = await cpuTime(async () => {
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "large.ics"));
      document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, calendarFile(10_000));
    await shown("[role=alertdialog]");
  });
  await page.reload();
  const opening = await cpuTime(() => start().then(() => shown("[role=gridcell][aria-description]")));

  await press("*".repeat(monthsSince2025()));
  const [preparing, turning] = [[], []];
  for (let month = 0; month < 18; month++) {
    await idle();
    preparing.push(await cpuTime(() => press("#").then(idle)));
    // The months on both sides are ready, as they are for a user, and going to and fro prepares no other.
    turning.push((await cpuTime(() => press("*#".repeat(5)))) / 10);
    expect(await page.locator("[role=gridcell][aria-description]").count()).toBe(42);
  }
  printTable("The Scheduler with 10,000 events: milliseconds of CPU time", [
    ["Import", "Open", "Turn a month", "Turn, and prepare the next between keys"],
    [importing, opening, median(turning), median(preparing)].map((time) => time.toFixed(1)),
  ]);
  expect(median(turning)).toBeLessThan(16);
});
