import { readFile } from "node:fs/promises";
import { createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { PASSWORD, startRadicale } from "../servers/caldav-radicale.js";
import serve from "./serve.js";
import { axeViolations } from "./support/axe.js";
import { launchChromium } from "./support/chromium.js";

let origin, stop, browser, radicale, closedRadicale;
beforeAll(async () => {
  // It allows no page of ours, so only the proxy leads to it.
  closedRadicale = await startRadicale(["ann"]);
  vi.stubEnv("PROXY_HOSTS", new URL(closedRadicale.origin).host);
  // Only outside Vitest does the server bundle the character set libraries, which are not ES modules.
  vi.stubEnv("VITEST", "");
  stop = await serve({ provide: (_name, value) => (origin = value) }).finally(() => vi.unstubAllEnvs());
  radicale = await startRadicale(["ann"], origin);
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), radicale?.stop(), closedRadicale?.stop(), stop?.()]));

const file = (summary, version, hour) =>
  `BEGIN:VCALENDAR\r\nVERSION:${version}\r\nBEGIN:VEVENT\r\nDTSTART:20250310T${hour}0000\r\n` +
  `SUMMARY:${summary}\r\nX-MOOD:calm\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n`;

/** A device with a storage of its own. No request is intercepted, since Playwright would then answer for CORS. */
async function openDevice() {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const [errors, requests] = [[], []];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("request", (request) => requests.push(request.url()));
  // Playwright starts to intercept pickers a moment after the first listener, which a key could outrun.
  page.on("filechooser", () => {});
  await page.clock.setFixedTime(new Date(2025, 2, 10, 8));
  await page.goto(`${origin}/demos/#scheduler`);
  const applet = page.getByRole("application", { name: "Scheduler" });
  await applet.getByText("No events").waitFor();

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  async function connect(password, server = radicale) {
    await press("F1", "2");
    for (const text of [server.origin, "ann", password]) {
      await page.keyboard.insertText(text);
      await press("ArrowDown");
    }
    await press("F1");
  }
  /** A dialog that has opened by itself ignores keys for a moment. */
  async function dismiss() {
    while ((await applet.getByRole("alertdialog").count()) > 0) await press("Enter");
  }
  const shows = (text) => applet.getByText(text).waitFor();
  const entries = () => applet.getByRole("listitem").allTextContents();
  return { page, errors, requests, press, connect, dismiss, shows, entries };
}

test("imports, edits, reloads, syncs with Radicale across origins, and exports", async () => {
  const one = await openDevice();
  const chooser = one.page.waitForEvent("filechooser");
  await one.press("F1");
  await one.shows("Import");
  await one.press("3");
  const buffer = Buffer.from(file("Dentist", "2.0", "09"));
  await (await chooser).setFiles({ name: "work.ics", mimeType: "text/calendar", buffer });
  await one.shows("1 event added");
  await one.dismiss();

  const dataTransfer = await one.page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "phone.vcs"));
      return transfer;
    },
    file("Lunch", "1.0", "12"),
  );
  await one.page.dispatchEvent("canvas", "drop", { dataTransfer });
  await one.shows("1 event added");
  await one.dismiss();
  expect(await axeViolations(one.page)).toEqual([]);

  await one.press("Enter", "ArrowDown", "Enter");
  await one.page.keyboard.type(" again");
  expect(await axeViolations(one.page)).toEqual([]);
  await one.press("F1");
  await one.shows("Saved");
  await one.page.reload();
  await one.shows("Lunch");
  expect(await one.entries()).toEqual(["9:00aDentist again", "12:00pLunch"]);

  expect(one.requests.filter((url) => url.includes("tsdav"))).toEqual([]);
  await one.connect(PASSWORD);
  await one.shows("2 sent, 0 received");
  expect(one.requests.filter((url) => url.includes("tsdav"))).not.toEqual([]);

  const two = await openDevice();
  await two.connect(PASSWORD.slice(0, -1));
  await two.shows("refused the user name or the password");
  await two.press("Enter", "ArrowUp");
  await two.page.keyboard.insertText(PASSWORD.slice(-1));
  await two.press("F1");
  await two.shows("0 sent, 2 received");
  expect(await two.entries()).toEqual(["9:00aDentist again", "12:00pLunch"]);

  const download = two.page.waitForEvent("download");
  await two.press("F1", "4", "1");
  const exported = await readFile(await (await download).path(), "utf8");
  expect(exported.match(/X-MOOD:calm/g)).toHaveLength(2);

  const origins = new Set([...one.requests, ...two.requests].map((url) => new URL(url).origin));
  expect(origins).toEqual(new Set([origin, radicale.origin]));
  expect([...one.errors, ...two.errors]).toEqual([]);
}, 400_000);

test("loads the character sets with the first file, and says which one it assumed", async () => {
  const { page, errors, requests, press, dismiss, shows, entries } = await openDevice();
  const loaded = () => requests.filter((url) => /chardet|exodus/.test(url));
  expect(loaded()).toEqual([]);
  const chooser = page.waitForEvent("filechooser");
  await press("F1");
  await shows("Import");
  await press("3");
  const buffer = Buffer.from(
    createSinglebyteEncoder("windows-1251")(file("День рождения мамы", "1.0", "09")),
  );
  await (await chooser).setFiles({ name: "phone.vcs", mimeType: "text/x-vcalendar", buffer });
  await shows("windows-1251 was assumed");
  await dismiss();
  expect(await entries()).toEqual(["9:00aДень рождения мамы"]);
  expect(loaded()).not.toEqual([]);
  expect(errors).toEqual([]);
});

test("syncs through the dev proxy with a server that does not allow the page", async () => {
  const { errors, requests, connect, shows } = await openDevice();
  await connect(PASSWORD, closedRadicale);
  await shows("Up to date");
  expect([requests.filter((url) => url.startsWith(closedRadicale.origin)), errors]).toEqual([[], []]);
});
