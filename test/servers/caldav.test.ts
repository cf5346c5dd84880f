import { cp, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { occurrencesBetween, readCalendar, writeICalendar } from "../../demos/scheduler/calendar/index.js";
import { deleteOne } from "../../demos/scheduler/store/edits.js";
import { importCalendar } from "../../demos/scheduler/store/import.js";
import { createConnection } from "../../demos/scheduler/sync/connection.js";
import { findCalendars } from "../../demos/scheduler/sync/discovery.js";
import { atStep, CONVERGED, createDevice, cutOff, diverge, writesOfSync } from "../scheduler/device.js";
import { CALENDAR, createFakeCalDav } from "../scheduler/fake-caldav.js";
import { calendarFile } from "../scheduler/large-calendar.js";
import { testMerges } from "../scheduler/merge-cases.js";
import { testRestores } from "../scheduler/restore-cases.js";
import { startDroppingProxy } from "./caldav-proxy.js";
import { PASSWORD, startRadicale } from "./caldav-radicale.js";

const USERS = Array.from({ length: 120 }, (_, index) => `user${index}@example.org`);
const unused = [...USERS];
let radicale, proxy;

beforeAll(async () => {
  radicale = await startRadicale(USERS);
  proxy = await startDroppingProxy(radicale.origin);
});
afterAll(async () => {
  proxy?.stop();
  await radicale?.stop();
});

const find = (login, path = "/") =>
  findCalendars(createConnection({ ...login, fetch }), new URL(path, proxy.origin));

/** Two devices of a new user, whose calendar the first of them makes. */
async function setUp() {
  const login = { user: unused.pop(), password: PASSWORD };
  const [{ url: calendar }] = await find(login);
  const [mine, theirs] = [0, 1].map(() => createDevice({ fetch, calendar, ...login }));
  const folder = join(
    radicale.folder,
    "collections/collection-root",
    decodeURIComponent(new URL(calendar).pathname),
  );
  const files = async () => (await readdir(folder)).filter((name) => name.endsWith(".ics"));

  async function expectConverged(expected, where) {
    expect([...(await mine.sync()).problems], where).toEqual([]);
    await theirs.sync();
    expect([await mine.summaries(), await theirs.summaries()], where).toEqual([expected, expected]);
    expect(await files(), where).toHaveLength(expected.length);
  }

  async function backUp() {
    const backup = join(radicale.folder, `backup of ${login.user}`);
    await cp(folder, backup, { recursive: true, preserveTimestamps: true });
    return async () => {
      await rm(folder, { recursive: true });
      await cp(backup, folder, { recursive: true, preserveTimestamps: true });
    };
  }
  return { login, calendar, folder, mine, theirs, expectConverged, backUp };
}

test("a user's calendar is made once, and found from the server, the user or itself", async () => {
  const { login, calendar } = await setUp();
  for (const path of ["/", "/.well-known/caldav", `/${login.user}/`, calendar])
    expect(await find(login, path), path).toEqual([{ url: calendar, name: "Scheduler" }]);
});

test("two clients converge through creates, edits, deletes and conflicts", async () => {
  const { mine, theirs, expectConverged } = await setUp();
  await diverge(mine, theirs);
  await expectConverged(CONVERGED);
  expect(await mine.sync()).toMatchObject({ sent: 0, received: 0, conflicts: 0 });
});

test("a wrong password is named, and the change waits for the right one", async () => {
  const { login, mine, expectConverged } = await setUp();
  await mine.add("a");
  await expect(find({ ...login, password: "wrong" })).rejects.toMatchObject({ kind: "password" });
  await expect(mine.sync({ password: "wrong" })).rejects.toThrow("user name or the password");
  await expectConverged(["a"]);
});

test("another user's calendar, and one that has been removed, are named", async () => {
  const { mine, folder } = await setUp();
  await mine.add("a");
  await mine.sync();
  await expect(mine.sync({ user: USERS[0] })).rejects.toThrow("may not open that calendar");
  await rm(folder, { recursive: true });
  await expect(mine.sync()).rejects.toThrow("no calendar there");
  expect(await mine.summaries()).toEqual(["a"]);
});

test("a token that the server has forgotten costs a listing and a question", async () => {
  const { mine, theirs, folder, expectConverged } = await setUp();
  await diverge(mine, theirs);
  await rm(join(folder, ".Radicale.cache"), { recursive: true });
  for (const device of [mine, theirs]) await device.sync({ confirmLosses: async () => true });
  await expectConverged(CONVERGED);
});

describe("changes on two devices", () => testMerges(setUp));

describe("a server that was restored from a backup", () => testRestores(setUp));

test("a restore of the events alone, which leaves the token valid, is asked about", async () => {
  const { mine, folder, expectConverged } = await setUp();
  const names = Array.from({ length: 20 }, (_, index) => `event ${10 + index}`);
  for (const name of names) await mine.add(name);
  await mine.sync();
  for (const name of await readdir(folder)) if (name.endsWith(".ics")) await rm(join(folder, name));
  const confirmLosses = vi.fn(async () => false);
  await mine.sync({ confirmLosses });
  expect(confirmLosses.mock.calls.map(([{ missing }]) => missing.sort())).toEqual([names]);
  await expectConverged(names);
});

function onFakeServer() {
  const { fetch } = createFakeCalDav();
  const [mine, theirs] = [0, 1].map(() => createDevice({ fetch, calendar: CALENDAR }));
  return { mine, theirs };
}

// Radicale reads the whole calendar for each new event, so the large size is left to the fake server.
test.each([
  [300, setUp],
  [10_000, onFakeServer],
])("a first sync of %i events writes a few times their size", async (size, start) => {
  const { mine, theirs } = await start();
  await importCalendar(mine.store, readCalendar(calendarFile(size)));
  for (const device of [mine, theirs]) {
    const times = await writesOfSync(device);
    expect([device.store.events().length, device.flags()]).toEqual([size, ["synced"]]);
    expect(times).toBeGreaterThan(1);
    expect(times).toBeLessThan(3.5);
  }
});

test.each(["before the server", "after the server"])("any connection may drop %s", async (moment) => {
  const dropped = [];
  for (;;) {
    const { mine, theirs, expectConverged } = await setUp();
    await diverge(mine, theirs);
    const plan = proxy.drop(dropped.length, moment);
    const failure = await mine.sync().then(() => undefined, String);
    proxy.drop(-1);
    if (!plan.dropped) break;
    dropped.push(plan.dropped);
    expect(failure).toMatch("cannot be reached");
    mine.restart();
    await expectConverged(CONVERGED, `request ${dropped.length}, ${plan.dropped}`);
  }
  expect(new Set(dropped)).toEqual(new Set(["REPORT", "PUT", "DELETE"]));
});

const ICALENDAR = `BEGIN:VCALENDAR
VERSION:2.0
METHOD:PUBLISH
BEGIN:VEVENT
UID:with / odd ? signs
DTSTART;TZID=Europe/Berlin:20250310T090000
DURATION:PT90M
RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO,WE;COUNT=6
SUMMARY;LANGUAGE=de:Übung\\, <b> & mehr
CATEGORIES:One,Two
ATTENDEE;CN="Hall, east";RSVP=TRUE:mailto:j@example.org
X-MOOD;X-DEPTH=2:calm
BEGIN:VALARM
ACTION:DISPLAY
TRIGGER:-P0DT0H15M0S
END:VALARM
END:VEVENT
END:VCALENDAR`;
const VCALENDAR = `BEGIN:VCALENDAR
VERSION:1.0
TZ:+09
BEGIN:VEVENT
DTSTART:20250311T090000
DTEND:20250311T100000
RRULE:D2 #4
SUMMARY;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=E4=BC=9A=E8=AD=B0
AALARM:20250311T085000
END:VEVENT
END:VCALENDAR`;

test.each([
  ["iCalendar", ICALENDAR],
  ["vCalendar", VCALENDAR],
])(
  "an imported %s event is known again as Radicale rewrites it, and reaches the other client",
  async (_, text) => {
    const { mine, theirs } = await setUp();
    const march = (device) =>
      occurrencesBetween(device.store.events(), new Date(2025, 2, 1), new Date(2025, 3, 1));
    const shown = (device) =>
      march(device).map(({ start, end, summary, hasAlarm }) => [start, end, summary, hasAlarm]);
    await importCalendar(mine.store, readCalendar(text));
    const count = march(mine).length;
    for (const index of [1, 2]) {
      await expect(mine.sync({ onStep: atStep(0, cutOff, /after PUT/) })).rejects.toThrow();
      await deleteOne(mine.store, march(mine)[index]);
    }
    expect(await mine.sync()).toMatchObject({ sent: 1, conflicts: 0, problems: new Set() });
    await theirs.sync();
    expect(shown(theirs)).toEqual(shown(mine));
    expect(shown(theirs)).toHaveLength(count - 2);
    expect(writeICalendar(theirs.store.events()).includes("X-MOOD;X-DEPTH=2:calm")).toBe(text === ICALENDAR);
  },
);
