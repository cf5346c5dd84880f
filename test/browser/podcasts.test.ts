import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { serveSample } from "../../demos/sample-podcast/plugin.js";
import serve from "./serve.js";
import { axeViolations } from "./support/axe.js";
import { launchChromium } from "./support/chromium.js";

/** Another site, which sends no CORS headers. */
const site = createServer((request, response) =>
  serveSample(request, response, () => response.writeHead(404).end()),
);
let origin, stop, browser, host;
beforeAll(async () => {
  await once(site.listen(0, "127.0.0.1"), "listening");
  host = `127.0.0.1:${site.address().port}`;
  vi.stubEnv("PROXY_HOSTS", host);
  stop = await serve({ provide: (_name, value) => (origin = value) }).finally(() => vi.unstubAllEnvs());
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), stop?.(), site.closeAllConnections(), site.close()]));

/** No request is intercepted, since Playwright would then answer for CORS. */
async function open() {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  await page.addInitScript(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      return play.call((window.sound = this));
    };
  });
  await page.goto(`${origin}/demos/#podcasts`);
  const applet = page.getByRole("application");
  const shows = (text) => applet.getByText(text).last().waitFor({ state: "attached" });
  const press = async (key, text) => (await page.keyboard.press(key), text && shows(text));
  await shows("No podcasts yet");
  const position = async () => Number(await applet.getByRole("slider").getAttribute("aria-valuenow"));
  const sound = () => page.evaluate(() => ({ time: window.sound.currentTime, paused: window.sound.paused }));
  return { page, errors, press, shows, position, sound };
}

test("plays the sample, seeks, and goes on from the same page and place after a reload", async () => {
  const { page, errors, press, shows, position, sound } = await open();
  await press("Enter", "Subscribe");
  await press("F1", "Morning bells");
  await press("Enter", "pentatonic scale");
  await press("F1", "Playing");
  await expect.poll(position).toBeGreaterThan(1);
  await press("ArrowRight");
  await expect.poll(async () => (await sound()).time).toBeGreaterThan(17);
  await press("ArrowDown", "Volume 90%");
  expect(await page.evaluate(() => window.sound.volume)).toBe(0.9);
  await page.screenshot({ path: "test-output/podcasts-player.png" });
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole("button", { name: "Unplug headset" }).click();
  await shows("Paused");
  await expect.poll(async () => Math.abs((await sound()).time - (await position()))).toBeLessThan(0.01);
  const left = await position();
  await page.reload();
  await expect.poll(position).toBe(left);
  await page.getByRole("button", { name: "Offline" }).click();
  await press("Enter", "There is no network connection.");
  await page.getByRole("button", { name: "Offline" }).click();
  await press("Enter", "Playing");
  expect((await sound()).time).toBeGreaterThanOrEqual(left - 0.01);
  for (let count = 0; count < 2; count++) await press("ArrowRight");
  await shows("Finished");
  expect(errors).toEqual([]);
});

test("subscribes across origins through the proxy, which serves no other host", async () => {
  const { page, press, shows } = await open();
  await press("Enter", "Subscribe");
  const address = page.getByRole("textbox");
  // The same server, under a name that the proxy was not given.
  await address.fill(`http://localhost:${site.address().port}/feed.xml`);
  await press("F1", "cannot be reached, or does not allow this app");
  while ((await page.getByRole("alertdialog").count()) > 0) await press("Enter");
  await address.fill(`http://${host}/feed.xml`);
  await press("F1", "Morning bells");
  await page.screenshot({ path: "test-output/podcasts-episodes.png" });
  await press("Enter", "pentatonic scale");
  await press("F1");
  await shows("Playing");
});
