import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import serve from "./serve.js";
import { axeViolations } from "./support/axe.js";
import { launchChromium } from "./support/chromium.js";
import { focusedName, watchForProblems } from "./support/pages.js";

// A server of its own has compiled nothing yet.
vi.setConfig({ testTimeout: 180_000, hookTimeout: 180_000 });

let origin, stop, browser, page, problems;

// The shared server has no gateway, since the plugin keeps out of Vitest.
beforeAll(async () => {
  vi.stubEnv("VITEST", "");
  vi.stubEnv("MAIL_HOSTS", "");
  stop = await serve({ provide: (_name, value) => (origin = value) }).finally(() => vi.unstubAllEnvs());
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await stop?.();
});

beforeEach(async () => {
  page = await (await browser.newContext()).newPage();
  page.setDefaultTimeout(60_000);
  problems = await watchForProblems(page, origin);
  await page.goto(`${origin}/demos/#mailer`);
  await shows("menuitem", "Inbox");
});

afterEach(async () => {
  await page.context().close();
  expect(problems).toEqual([]);
});

const shows = (role, name) => page.getByRole(role, { name }).waitFor();

const reads = (text) => page.getByRole("document", { name: "Message" }).filter({ hasText: text }).waitFor();

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("HTML mail loads nothing remote, and an attachment is saved", async () => {
  await press("ArrowDown", "ArrowDown", "Enter");
  await shows("option", /Welcome/);
  await press("ArrowDown", "Enter");
  await reads("What to sow this month");
  await reads("A remote picture");

  await press("ArrowRight");
  await expect.poll(() => focusedName(page)).toBe("ticket.txt");
  const downloading = page.waitForEvent("download");
  await press("Enter", "Enter");
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("ticket.txt");
  expect((await (await download.createReadStream()).toArray()).join("")).toContain("Booking 4821");
});

test("a message is composed, sent, received and read by keypad, and is still there after a reload", async () => {
  await press("ArrowDown", "Enter");
  await page.keyboard.type("you@mailer.test");
  await press("ArrowDown");
  await page.keyboard.type("Grüße 日本");
  await press("ArrowDown");
  await page.keyboard.type("First line\n.\n<b>Last</b>");
  expect(await axeViolations(page)).toEqual([]);
  await press("F1");
  await shows("region", "Mailer");

  await press("ArrowDown", "Enter");
  await shows("option", /Grüße 日本/);
  expect(await page.getByRole("option").first().getAttribute("aria-setsize")).toBe("5");
  expect(await axeViolations(page)).toEqual([]);

  await page.reload();
  await shows("menuitem", "Inbox");
  await press("Enter", "Enter");
  await reads("Grüße 日本");
  expect(await page.getByRole("document", { name: "Message" }).textContent()).toMatch(
    /First line\s*\.\s*<b>Last<\/b>/,
  );
  expect(await axeViolations(page)).toEqual([]);

  await press("Escape", "F1", "Enter");
  await page.getByText("No new mail").waitFor({ state: "attached" });
});

test("the decoders load when a message needs them", async () => {
  const loaded = [];
  page.on("request", (request) => loaded.push(...(/chardet|iconv|encoding/.exec(request.url()) ?? [])));
  await page.reload();
  await shows("menuitem", "Inbox");
  const textOf = (label, body) =>
    page.evaluate(`import("/demos/mailer/message/index.ts").then(async ({ readMessage }) => {
      const source = ${JSON.stringify(`Content-Type: text/plain; charset=${label}\n\n${body}`)};
      return (await readMessage(Uint8Array.from(source, (each) => each.charCodeAt(0)))).text.trim();
    })`);
  expect(await textOf("utf-8", "f\xc3\xbcr")).toBe("für");
  expect(loaded).toEqual([]);
  expect(await textOf("koi8-r", "\xf0\xd2")).toBe("Пр");
  expect([...new Set(loaded)].sort()).toEqual(["chardet", "encoding"]);
  expect(await textOf("unicode-1-1-utf-7", "f+APw-r")).toBe("für");
  expect(await textOf("cp850", "f\x81r")).toBe("für");
});

async function openSecondTab() {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await tab.getByRole("menuitem", { name: "Inbox" }).waitFor();
  return tab;
}

test("a letter typed in a second tab joins the draft", async () => {
  const tab = await openSecondTab();
  for (const each of [page, tab]) for (const key of ["ArrowDown", "Enter"]) await each.keyboard.press(key);
  const to = (each) => each.getByLabel("To", { exact: true }).inputValue();
  await page.keyboard.type("you@mailer.tes");
  await expect.poll(() => to(tab)).toBe("you@mailer.tes");
  await tab.keyboard.press("End");
  await tab.keyboard.type("t");
  await expect.poll(() => to(page)).toBe("you@mailer.test");
});
