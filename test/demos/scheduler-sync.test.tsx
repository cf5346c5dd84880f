import { createMemoryStorage } from "solid-responder";
import { expect, test, vi } from "vitest";
import { writeResource } from "../../demos/scheduler/calendar/index.js";
import { at, seed, startScheduler } from "../scheduler/applet.js";
import { createFakeCalDav } from "../scheduler/fake-caldav.js";
import RELEASED from "../scheduler/stored-0.1.0.json";

async function setUp({ password = "secret", remember = false, ...habits } = {}) {
  const server = createFakeCalDav(habits);
  server.set("theirs.ics", writeResource(at("Theirs", 10, 14)));
  const fetch = vi.spyOn(globalThis, "fetch").mockImplementation(server.fetch);
  const applet = await startScheduler([at("Mine", 10, 9)]);
  await applet.press("soft-left", "2");
  for (const text of ["dav.test", "ann", password]) {
    applet.type(text);
    await applet.press("down");
  }
  if (remember) await applet.press("select");
  await applet.press("soft-left");
  return { server, fetch, applet };
}

async function storesPassword({ storage }) {
  const values = await Promise.all((await storage.keys()).map((key) => storage.get(key)));
  return JSON.stringify(values).includes("secret");
}

test("syncs both ways, and asks for the password again after a reload", async () => {
  const { server, applet } = await setUp();
  await applet.told("1 sent, 1 received");
  expect([applet.texts("listitem"), server.summaries()]).toEqual([
    ["9:00aMine", "2:00pTheirs"],
    ["Mine", "Theirs"],
  ]);
  await applet.reload();
  await applet.press("soft-left", "2");
  applet.type("secret");
  await applet.press("select");
  await applet.told("Up to date");
  expect(await storesPassword(applet)).toBe(false);
});

test("stores the password if asked, until the account is forgotten", async () => {
  const { applet } = await setUp({ remember: true });
  await applet.told("1 sent");
  await applet.reload();
  await applet.press("soft-left", "2");
  await applet.told("Up to date");
  expect(await storesPassword(applet)).toBe(true);
  await applet.press("soft-left", "5");
  await applet.choose("button", "Forget account");
  expect(applet.getByRole("button", { name: "Cancel" })).toHaveFocus();
  await applet.choose("button", "Forget");
  expect([await storesPassword(applet), applet.texts("listitem").length]).toEqual([false, 2]);
});

test("a wrong password leaves the form open", async () => {
  const { applet } = await setUp({ password: "secre" });
  expect(await applet.message()).toContain("refused the user name or the password");
  await applet.press("select");
  applet.focus("Password");
  applet.type("t");
  await applet.press("soft-left");
  await applet.told("1 sent");
});

test("the user chooses among several calendars", async () => {
  const { applet, fetch } = await setUp({ calendars: ["Work", "Home"] });
  await applet.told("Home");
  await applet.choose("menuitem", "Home");
  await applet.told("1 sent");
  expect(fetch.mock.lastCall[0]).toMatch(/\/home\/$/);
});

test("a sync can be hidden while the user goes on, shown again, and stopped", async () => {
  const { applet, fetch } = await setUp();
  await applet.told("1 sent");
  fetch.mockImplementation(() => new Promise(() => {}));
  await applet.press("soft-left", "2");
  expect(applet.getByRole("progressbar", { name: "Checking" })).toBeVisible();
  await applet.press("soft-left", "select", "down", "soft-left");
  await applet.choose("button", "Delete");
  await applet.press("clear", "soft-left");
  expect(applet.getByRole("menuitem", { name: "Sync" })).toHaveAccessibleDescription("1 to send");
  await applet.press("2", "soft-right");
  await applet.told("Sync stopped");
  expect(applet).toHaveSoftkeys(["Options", "Open", "Exit"]);
});

test("an account that works outlasts a failed try at another", async () => {
  const { applet } = await setUp({ remember: true });
  await applet.told("1 sent");
  await applet.press("soft-left", "5", "down");
  applet.type("x");
  await applet.press("soft-left");
  expect(await applet.message()).toContain("refused the user name");
  expect(applet.text()).not.toContain("1 sent");
  await applet.press("select", "soft-right");
  await applet.choose("button", "Discard");
  await applet.press("soft-left", "2");
  await applet.told("Up to date");
});

test("the caution about a saved password is in sight on a small screen", async () => {
  const applet = await startScheduler([], { width: 128, height: 160 });
  await applet.press("soft-left", "5", "down", "down", "down", "select");
  expect(applet.text()).toMatch(/unencrypted[^]*Save/);
});

test.each([
  ["Keep", 22, "Kept 20 events"],
  ["Delete", 2, "0 sent, 20 received"],
])("after the server is restored from a backup, %s leaves %i events", async (button, count, notice) => {
  const { server, applet } = await setUp({ remember: true });
  await applet.told("1 sent");
  const restore = server.backUp();
  await seed(
    applet.storage,
    Array.from({ length: 20 }, (_, index) => at(`Later ${index}`, 11, 9)),
  );
  await applet.press("soft-left", "2");
  await applet.told("20 sent");
  restore();
  await applet.press("soft-left", "2");
  expect(await applet.message()).toContain("The server no longer has 20 events");
  expect(applet.text()).not.toContain("20 sent");
  expect(applet.getByRole("button", { name: "Keep" })).toHaveFocus();
  await applet.choose("button", button);
  await applet.told(notice);
  expect([(await applet.stored()).length, server.resources.size]).toEqual([count, count]);
});

test("what version 0.1.0 stored opens whole, and goes on syncing", async () => {
  const storage = createMemoryStorage();
  await storage.write({ set: RELEASED.records });
  const { log, resources } = RELEASED.server;
  const server = createFakeCalDav({ copyOf: { log, resources: Object.entries(resources) } });
  vi.spyOn(globalThis, "fetch").mockImplementation(server.fetch);
  const applet = await startScheduler([], { storage });
  const agenda = async () =>
    (await applet.stored()).map(({ start, summary, notes, hasAlarm }) =>
      [start.getDate(), summary, notes, hasAlarm && "alarm"].filter(Boolean).join(" "),
    );
  const stored = [
    "10 Choir",
    "11 Dentist Zähne alarm",
    "13 Lunch",
    "14 Unanswered",
    "15 New",
    "18 Concert",
    "31 Choir",
  ];
  expect([await agenda(), applet.texts("listitem")]).toEqual([stored, ["09:00Choir"]]);
  expect(applet.text()).not.toContain("damaged");

  // Another device deletes the last occurrence. The stored change deletes the one before.
  const [name, { text }] = [...server.resources].find(([, each]) => each.text.includes("Choir"));
  server.set(name, text.replace("RRULE:", "EXDATE:20250331T090000\r\nRRULE:"));
  await applet.press("soft-left", "2");
  await applet.told("3 sent, 1 received");
  expect(server.requests.slice(0, 2)).toEqual(["REPORT sync-collection", "REPORT multiget"]);
  expect(await agenda()).toEqual(stored.slice(0, -1));
  expect(server.summaries()).toEqual(["Choir", "Dentist", "Lunch", "New", "Unanswered"]);
});

test("shows at once what another tab saves", async () => {
  const applet = await startScheduler([at("Mine", 10, 9)]);
  await seed(applet.storage, [at("Other tab", 10, 14)]);
  await applet.settle();
  expect(applet.texts("listitem")).toEqual(["9:00aMine", "2:00pOther tab"]);
});

test("a typed password is not stored if another tab has turned that off meanwhile", async () => {
  const storage = createMemoryStorage();
  const account = RELEASED.records["@scheduler/config/account"];
  const store = (values) =>
    storage.write({
      set: {
        "@scheduler/config/account": { ...account, values: { ...account.values, password: "", ...values } },
      },
    });
  await store({ remember: true });
  vi.spyOn(globalThis, "fetch").mockImplementation(createFakeCalDav().fetch);
  const applet = await startScheduler([], { storage });
  await applet.press("soft-left", "2");
  applet.type("secret");
  await store({ remember: false });
  await applet.settle();
  await applet.press("select");
  await applet.told("Up to date");
  expect(await storesPassword(applet)).toBe(false);
});
