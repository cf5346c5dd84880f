import { setTimeout } from "node:timers/promises";
import { launchChromium } from "../../browser/support/chromium.js";
import { createCpuMeter, residentBytes } from "./cpu-time.js";
import { sendKeys } from "./real-keys.js";
import { serve } from "./site.js";

const times = (count, ...keys) => Array.from({ length: count }, () => keys).flat();
const down = (count) => times(count, "ArrowDown");
const up = (count) => times(count, "ArrowUp");

/** The keys that are measured, and those that lead up to them and back to the first row. Seven rows show. */
export const WORK = {
  move: { keys: times(2, ...down(6), ...up(6)) },
  tap: { before: down(6), keys: down(24), after: up(30) },
  held: { before: down(6), keys: down(36), after: up(42), isHeld: true },
  dialog: { keys: times(24, "Enter") },
};

/** Long enough for a toolkit that draws its text a few frames late. */
const SETTLING_TIME = 300;

/** A script in a browser of its own. */
export async function enter(script, query = "") {
  const site = await serve(script);
  const browser = await launchChromium();
  const cpuTime = await createCpuMeter(browser);
  let page;
  let session;
  const errors = [];
  const press = (keys = []) => page.evaluate((all) => window.press(all), keys);

  async function measure(name, take) {
    const { before, keys, after, isHeld } = WORK[name];
    await press(before);
    const result = await take((afterDown) => sendKeys(session, keys, isHeld, afterDown), keys.length);
    await press(after);
    if (errors.length > 0) throw errors[0];
    return result;
  }

  return {
    press,
    evaluate: (expression) => page.evaluate(expression),
    get page() {
      return page;
    },
    /** Loads it in a new renderer. Resolves to the CPU time from asking for its script to its first picture. */
    async start() {
      await page?.close();
      page = await browser.newPage({ viewport: { width: 240, height: 320 } });
      session = await page.context().newCDPSession(page);
      page.on("pageerror", (error) => errors.push(error));
      page.on("console", (message) => message.type() === "error" && errors.push(new Error(message.text())));
      await page.goto(site.url + query);
      await page.evaluate("fontsLoaded.then(() => press([]))");
      await setTimeout(SETTLING_TIME);
      return cpuTime(async () => {
        await page.evaluate('import("/applet.js").then(() => press([]))');
        await setTimeout(SETTLING_TIME);
      });
    },
    cpuPerKey: (name) => measure(name, async (send, count) => (await cpuTime(() => send())) / count),
    /** The main thread's time for each key. */
    mainThreadTimes: (name) =>
      measure(name, async (send) => {
        await page.evaluate("void (window.stopTiming = timeKeys())");
        // A slowed page falls behind, and a key must not be charged with those that follow it.
        await send(() => press([]));
        return page.evaluate("press([]).then(stopTiming)");
      }),
    /** The bytes of JavaScript's heap that are in use. */
    async heap() {
      for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
      return (await session.send("Runtime.getHeapUsage")).usedSize;
    },
    residentBytes: () => residentBytes(browser),
    async slowDown(rate) {
      await session.send("Emulation.setCPUThrottlingRate", { rate });
      return () => session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    },
    async screenshot() {
      await setTimeout(SETTLING_TIME);
      return page.screenshot();
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
