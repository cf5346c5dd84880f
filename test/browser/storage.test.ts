import { fileURLToPath } from "node:url";
import { build } from "vite";
import solid from "vite-plugin-solid";
import { describe, expect, test } from "vitest";
import { useBrowser } from "./support/pages.js";

const { openFixture } = useBrowser();
const text = (page, role) => expect.poll(() => page.getByRole(role).textContent());
const stored = (page) => page.evaluate(async () => (await window.storage.get("config/settings"))?.values);

test("settings are saved unasked, and survive a reload", async () => {
  const page = await openFixture("settings");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expect.poll(() => stored(page)).toEqual({ volume: 7 });
  await page.reload();
  await text(page, "status").toBe("Volume 7");
});

test("two pages that change one setting at once lose nothing", async () => {
  const page = await openFixture("settings");
  const [other] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void window.open(location.href)),
  ]);
  await text(other, "status").toBe("Volume 5");
  const countUp = async () => {
    for (let count = 0; count < 10; count++) {
      window.config.set("volume", (old) => old + 1);
      await window.config.saved();
    }
  };
  await Promise.all([page.evaluate(countUp), other.evaluate(countUp)]);
  expect(await stored(page)).toEqual({ volume: 25 });
});

test("a write beyond the quota fails as a whole", async () => {
  const page = await openFixture("settings");
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await text(page, "status").toBe("Volume 5");
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 100_000 });
  const outcome = await page.evaluate(async () => {
    const big = new Uint8Array(2_000_000).map(() => Math.random() * 256);
    const error = await window.storage.write({ set: { small: 1, big } }).catch((cause) => cause);
    return [error.kind, await window.storage.keys()];
  });
  expect(outcome).toEqual(["full", []]);
});

test("a browser that refuses IndexedDB gives an error, and usable settings", async () => {
  const page = await openFixture("settings");
  await page.addInitScript(() => delete window.indexedDB);
  await page.reload();
  await text(page, "alert").toBe("unavailable");
  await page.keyboard.press("ArrowUp");
  await text(page, "status").toBe("Volume 6");
});

test.each([
  ["mounted", false],
  ["settings", true],
])("the bundle of %s holds idb: %s", async (fixture, expected) => {
  const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    plugins: [solid()],
    resolve: { alias: { "solid-responder": fromHere("../../components/index.ts") } },
    build: { write: false, rolldownOptions: { input: fromHere(`fixtures/${fixture}.tsx`) } },
  });
  const holds = (word) => output.some((chunk) => chunk.code?.includes(word));
  expect([holds("soft-left"), holds("IDBDatabase")]).toEqual([true, expected]);
});

test("a tab shows what another appends, and neither append is lost", async () => {
  const page = await openFixture("unload");
  const [other] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void window.open(location.href)),
  ]);
  for (const tab of [page, other]) await text(tab, "status").toBe("Ready");
  const append = async (name) => {
    for (let count = 0; count < 5; count++) {
      window.config.set({ notes: [...window.settings.notes, name + count] });
      await window.config.saved();
    }
  };
  await Promise.all([page.evaluate(append, "a"), other.evaluate(append, "b")]);
  for (const tab of [page, other]) {
    await expect
      .poll(() => tab.evaluate(() => [...window.settings.notes].sort().join("")))
      .toBe("a0a1a2a3a4b0b1b2b3b4");
  }
});

describe.each([
  ["a reload", (page) => page.reload()],
  ["leaving for another page", async (page) => void (await page.goto(`${page.url()}&again`))],
])("%s keeps", (_, leave) => {
  test("a multi-tap letter that has not settled, four times in four", async () => {
    const page = await openFixture("unload");
    for (let round = 1; round <= 4; round++) {
      await text(page, "status").toBe("Ready");
      await page.keyboard.type("4433");
      await leave(page);
      await text(page, "status").toBe("Ready");
      expect(await page.getByRole("textbox").inputValue()).toBe("he".repeat(round));
    }
  });

  test("what onSuspend and onStop write, behind writes that are still under way", async () => {
    const page = await openFixture("unload");
    for (let round = 1; round <= 4; round++) {
      await text(page, "status").toBe("Ready");
      await page.evaluate((value) => (window.round = value), round);
      await leave(page);
      await text(page, "status").toBe("Ready");
      const found = await page.evaluate(async () => [
        window.settings.suspends,
        window.settings.stops,
        await window.storage.get("plain"),
        await window.storage.get("expecting"),
      ]);
      expect(found).toEqual([round, round, round, round]);
    }
  });
});
