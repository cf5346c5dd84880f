import { describe, expect, test, vi } from "vitest";
import { readCalendar, writeResource } from "../../demos/scheduler/calendar/index.js";
import { saveEvent } from "../../demos/scheduler/store/edits.js";
import { importCalendar } from "../../demos/scheduler/store/import.js";
import { follow, readAddress } from "../../demos/scheduler/sync/address.js";
import { DeviceError } from "../../src/device/index.js";
import { createConnection } from "../../demos/scheduler/sync/connection.js";
import { findCalendars } from "../../demos/scheduler/sync/discovery.js";
import { atStep, CONVERGED, createDevice, cutOff, diverge, eventCalled, writesOfSync } from "./device.js";
import { CALENDAR, createFakeCalDav, ORIGIN } from "./fake-caldav.js";
import { calendarFile } from "./large-calendar.js";
import { testMerges } from "./merge-cases.js";
import { testRestores } from "./restore-cases.js";

function setUp(habits) {
  const server = createFakeCalDav(habits);
  const [mine, theirs] = [0, 1].map(() => createDevice({ fetch: server.fetch, calendar: CALENDAR }));
  return { server, mine, theirs, backUp: server.backUp };
}

const answering =
  (status, body = "", headers = {}) =>
  async () =>
    new Response(body, { status, headers });
const forMethod = (method, special, usual) => (url, init) =>
  (init.method === method ? special : usual)(url, init);
const names = (count) => Array.from({ length: count }, (_, index) => `event ${100 + index}`);

test("reports what it did, and with nothing to do makes one request", async () => {
  const { server, mine, theirs } = setUp();
  await diverge(mine, theirs);
  expect(await mine.sync()).toEqual({ sent: 5, received: 3, conflicts: 1, restored: 2, problems: new Set() });
  expect(await mine.summaries()).toEqual(CONVERGED);
  server.requests.length = 0;
  await mine.sync();
  expect(server.requests).toEqual(["REPORT sync-collection"]);
});

test("tells its progress", async () => {
  const { server, mine } = setUp();
  for (const name of names(60)) server.set(`${name.slice(6)}.ics`, writeResource(eventCalled(name)));
  await mine.add("one");
  await mine.add("two");
  const steps = [];
  await mine.sync({ onProgress: ({ step, done, total }) => steps.push(`${step} ${done}/${total}`) });
  expect(steps.join(", ")).toBe(
    "Checking 0/0, Receiving 0/60, Receiving 50/60, Sending 0/2, Sending 1/2, Checking 0/0",
  );
});

test.each([false, true])("markup in an event stays text (CDATA: %s), and any UID will do", async (cdata) => {
  const { mine, theirs } = setUp({ cdata });
  await mine.add("../<b> & 日本語?#");
  await mine.sync();
  await theirs.sync();
  expect(await theirs.summaries()).toEqual(["../<b> & 日本語?#"]);
});

describe("changes on two devices", () => testMerges(setUp));

describe.each([
  ["refuses the token", {}],
  ["takes a token that it never gave", { takesAnyToken: true }],
])("a server that was restored from a backup, and %s", (_name, habits) => testRestores(() => setUp(habits)));

test.each([
  [4, "with", 0],
  [5, "with", 1],
  [1, "without", 1],
])("%i deletions on a server %s sync tokens bring %i questions", async (size, kind, questions) => {
  const { server, mine } = setUp({ tokens: kind === "with" });
  for (const name of names(size + 1)) await mine.add(name);
  await mine.sync();
  for (const name of [...server.resources.keys()].slice(1)) server.set(name, undefined);
  const confirmLosses = vi.fn(async () => true);
  await mine.sync({ confirmLosses });
  expect([confirmLosses.mock.calls.length, mine.store.events().length]).toEqual([questions, 1]);
});

describe("a conflict", () => {
  test("that arises between the listing and the PUT keeps both versions", async () => {
    const { server, mine, theirs } = setUp();
    await mine.add("a");
    await mine.sync();
    await theirs.sync();
    await mine.rename("a", "mine");
    await theirs.rename("a", "theirs");
    const report = await mine.sync({ onStep: atStep(0, () => theirs.sync(), /before PUT/) });
    expect(report.conflicts).toBe(1);
    expect(server.summaries()).toEqual(["mine (my version)", "theirs"]);
  });

  test("is none if two devices have the same event, even when they send it at once", async () => {
    const { server, mine, theirs } = setUp();
    await mine.add("a");
    await theirs.add("a");
    await mine.sync({ onStep: atStep(0, () => theirs.sync(), /before PUT/) });
    expect([server.summaries(), await mine.summaries(), mine.flags()]).toEqual([["a"], ["a"], ["synced"]]);
  });

  test("is none if another device edits a new event whose PUT got no answer", async () => {
    const { mine, theirs } = setUp();
    await mine.add("a");
    await expect(mine.sync({ onStep: atStep(0, cutOff, /after PUT/) })).rejects.toThrow("cannot be reached");
    await theirs.sync();
    await theirs.rename("a", "edited");
    await theirs.sync();
    await mine.sync();
    expect(await mine.summaries()).toEqual(["edited"]);
  });

  test("is none if the server rewrites what it is sent", async () => {
    const rewrite = (text) => text.replace(/^SUMMARY:.*/m, (line) => line.toUpperCase());
    const { mine } = setUp({ givesEtag: false, rewrite });
    await mine.add("a");
    await mine.sync();
    await mine.rename("a", "b");
    await mine.sync();
    expect(await mine.summaries()).toEqual(["B"]);
  });

  test("is none if the server adds to an edit whose PUT got no answer", async () => {
    const rewrite = (text) => text.replace(/^(TRANSP:.*\r\n)?END:VEVENT/m, "TRANSP:OPAQUE\r\nEND:VEVENT");
    const { server, mine } = setUp({ givesEtag: false, rewrite });
    server.set("a.ics", writeResource(eventCalled("a")));
    await mine.sync();
    await mine.rename("a", "b");
    await expect(mine.sync({ onStep: atStep(0, cutOff, /after PUT/) })).rejects.toThrow("cannot be reached");
    await mine.sync();
    expect([await mine.summaries(), server.summaries()]).toEqual([["b"], ["b"]]);
  });

  describe.each([
    ["keeps", (text) => text],
    ["drops", (text) => text.replace(/^X-.*\r\n( .*\r\n)*/gm, "")],
  ])("is none if a server that %s unknown properties rewrites values,", (_habit, filter) => {
    const rewrite = (text) => filter(text).replace(/^SUMMARY:.*/m, (line) => line.toUpperCase());
    const loseAnswer = (device) =>
      expect(device.sync({ onStep: atStep(0, cutOff, /after PUT/) })).rejects.toThrow("cannot be reached");
    async function edited() {
      const { server, mine, theirs } = setUp({ givesEtag: false, rewrite });
      await mine.add("a");
      await mine.sync();
      await mine.rename("a", "b");
      return { server, mine, theirs };
    }

    test("and the event is edited while it does", async () => {
      const { server, mine } = await edited();
      await mine.sync({ onStep: atStep(0, () => mine.rename("a", "c"), /after PUT/) });
      expect([await mine.summaries(), server.summaries()]).toEqual([["C"], ["C"]]);
    });

    test.each([
      ["nothing follows", () => {}, ["10 9h B"]],
      ["it is edited again", (mine) => mine.rename("a", "c"), ["10 9h C"]],
      ["the edit is taken back", (mine) => mine.rename("a", "A"), ["10 9h A"]],
      ["notes are added", (mine) => mine.editAll(10, { notes: "n" }), ["10 9h B n"]],
      ["it is deleted", (mine) => mine.remove("a"), []],
    ])("the answer is lost, and %s", async (_name, act, expected) => {
      const { server, mine } = await edited();
      await loseAnswer(mine);
      await act(mine);
      await mine.sync();
      expect([mine.agenda(), server.resources.size]).toEqual([expected, expected.length]);
    });
  });

  test.each([
    ["edits the same field", "c"],
    ["takes the edit back", "a"],
  ])("is none if an edit's answer is lost, and another device then %s", async (_name, summary) => {
    const { mine, theirs } = setUp();
    await mine.add("a");
    await mine.sync();
    await mine.rename("a", "b");
    await expect(mine.sync({ onStep: atStep(0, cutOff, /after PUT/) })).rejects.toThrow("cannot be reached");
    await theirs.sync();
    await theirs.rename("a", summary);
    await theirs.sync();
    await mine.sync();
    expect(await mine.summaries()).toEqual([summary]);
  });

  test("is not missed if an edit never arrived, and another device changed the same field", async () => {
    const { mine, theirs } = setUp();
    await mine.add("a");
    await mine.sync();
    await theirs.sync();
    await mine.rename("a", "mine");
    await expect(mine.sync({ onStep: atStep(0, cutOff, /before PUT/) })).rejects.toThrow("cannot be reached");
    await theirs.rename("a", "theirs");
    await theirs.sync();
    await mine.sync();
    expect(await mine.summaries()).toEqual(["mine (my version)", "theirs"]);
  });

  test.each([
    ["old", ["10 9h a alarm"]],
    ["new", ["10 9h a new alarm", "10 9h a (my version)"]],
  ])("notes that were removed here, and are %s there, give %j", async (notes, expected) => {
    const { server, mine } = setUp();
    server.set("a.ics", writeResource(eventCalled("a", { notes: "old" })));
    await mine.sync();
    await saveEvent(mine.store, eventCalled("a"));
    server.set("a.ics", writeResource(eventCalled("a", { notes, alarm: 5 })));
    await mine.sync();
    expect(mine.agenda()).toEqual(expected);
  });

  test("is none if the server moves an event that was edited here", async () => {
    const { server, mine } = setUp();
    await mine.add("a");
    await mine.sync();
    const [[name, { text }]] = server.resources;
    server.set(name, undefined);
    server.set("moved.ics", text);
    await mine.rename("a", "edited");
    await mine.sync();
    expect([[...server.resources.keys()], server.summaries()]).toEqual([["moved.ics"], ["edited"]]);
  });
});

test.each([
  ["edits", (tab) => tab.rename("a", "third"), ["fourth"]],
  ["deletes", (tab) => tab.remove("a"), []],
])("a slow answer does not undo what another tab %s and syncs", async (_name, act, expected) => {
  const { server, mine } = setUp();
  const tab = createDevice({ fetch: server.fetch, calendar: CALENDAR, storage: mine.storage });
  server.set("a.ics", writeResource(eventCalled("a")));
  await mine.sync();
  server.set("a.ics", writeResource(eventCalled("second", {}, "a")));
  async function overtake() {
    await tab.sync();
    await act(tab);
    await tab.sync();
    if (expected.length > 0) await tab.rename("a", "fourth");
  }
  await mine.sync({ onStep: atStep(1, overtake, /after REPORT/) });
  expect([await mine.summaries(), server.summaries()]).toEqual([expected, expected]);
});

test("a first sync writes a few times the size of the events", async () => {
  const size = 1000;
  const { server, mine, theirs } = setUp();
  await importCalendar(mine.store, readCalendar(calendarFile(size)));
  for (const device of [mine, theirs]) {
    const times = await writesOfSync(device);
    expect([device.store.events().length, device.flags(), server.resources.size]).toEqual([
      size,
      ["synced"],
      size,
    ]);
    expect(times).toBeGreaterThan(1);
    expect(times).toBeLessThan(3.5);
  }
});

test("a first sync that is cut off keeps what it has received", async () => {
  const { server, mine } = setUp();
  for (const name of names(200)) server.set(`${name.slice(6)}.ics`, writeResource(eventCalled(name)));
  await expect(mine.sync({ onStep: atStep(4, cutOff, /before REPORT/) })).rejects.toThrow(
    "cannot be reached",
  );
  expect(await mine.summaries()).toEqual(names(150));
});

test("another calendar gets every event, and deletes none", async () => {
  const { mine } = setUp();
  await mine.add("a");
  await mine.sync();
  const other = createFakeCalDav();
  await mine.sync({ fetch: other.fetch, calendar: `${ORIGIN}/ann/other/` });
  expect([other.summaries(), await mine.summaries()]).toEqual([["a"], ["a"]]);
});

test("what is no event stays on the server, and what cannot be read is named", async () => {
  const { server, mine } = setUp();
  server.set("todo.ics", "BEGIN:VCALENDAR\nVERSION:2.0\nBEGIN:VTODO\nUID:t\nEND:VTODO\nEND:VCALENDAR\n");
  server.set("junk.ics", "Hello");
  server.set("good.ics", writeResource(eventCalled("good")));
  const { problems } = await mine.sync();
  expect([...problems]).toEqual([expect.stringMatching(/junk\.ics cannot be read, and stays on the server/)]);
  expect([await mine.summaries(), server.resources.size]).toEqual([["good"], 3]);
});

test("an event that the server withholds is asked for again", async () => {
  const { server, mine } = setUp();
  server.set("a.ics", writeResource(eventCalled("a")));
  const empty = answering(207, '<multistatus xmlns="DAV:"/>', { "content-type": "text/xml" });
  const fetch = (url, init) => (init.body.includes("multiget") ? empty : server.fetch)(url, init);
  expect([...(await mine.sync({ fetch })).problems]).toEqual([expect.stringContaining("did not give")]);
  await mine.sync();
  expect(await mine.summaries()).toEqual(["a"]);
});

test("one refused event holds up no other, and is sent again next time", async () => {
  const { server, mine } = setUp();
  await mine.add("big");
  await mine.add("small");
  const fetch = (url, init) =>
    (init.body?.includes("SUMMARY:big") ? answering(413) : server.fetch)(url, init);
  const { problems } = await mine.sync({ fetch });
  expect([...problems]).toEqual(["The server refused “big”. It is too large: shorten its notes."]);
  expect(server.summaries()).toEqual(["small"]);
  await mine.sync();
  expect(server.summaries()).toEqual(["big", "small"]);
});

test("a page that answers a PUT with 200 is not believed", async () => {
  const { server, mine } = setUp();
  await mine.add("a");
  const { problems } = await mine.sync({ fetch: forMethod("PUT", answering(200, "Sign in"), server.fetch) });
  expect([problems.size, mine.flags(), await mine.summaries()]).toEqual([1, ["new"], ["a"]]);
});

describe("a failure says what to change, and deletes nothing", () => {
  test.each([
    ["a wrong password", { password: "wrong" }, /user name or the password/],
    ["another user's calendar", { fetch: answering(403) }, /may not open that calendar/],
    ["a calendar that has gone", { fetch: answering(404) }, /no calendar there/],
    ["a sign-in page", { fetch: answering(200, "<html/>", { "content-type": "text/xml" }) }, /sign in/],
    [
      "an empty listing",
      { fetch: answering(207, "<multistatus/>", { "content-type": "text/xml" }) },
      /no calendar/,
    ],
    ["a busy server", { fetch: answering(503) }, /\(503\)\. Try again later/],
    ["a full server", { fetch: answering(507) }, /Make room/],
    ["no network", { fetch: () => Promise.reject(new TypeError("fetch failed")) }, /connection.*CORS/],
    ["silence", { fetch: () => Promise.reject(new DeviceError("timeout", "Late")) }, /does not answer/],
    [
      "a server that offers only Digest",
      { fetch: answering(401, "", { "www-authenticate": 'Digest realm="a, Basic b"' }) },
      /wants Digest/,
    ],
    [
      "a server that offers Basic too",
      { fetch: answering(401, "", { "www-authenticate": 'Digest realm="a", Basic realm="a"' }) },
      /refused the user name/,
    ],
  ])("%s", async (_name, options, message) => {
    const { mine } = setUp();
    await mine.add("a");
    await mine.sync();
    await expect(mine.sync(options)).rejects.toThrow(message);
    expect(await mine.summaries()).toEqual(["a"]);
  });
});

test("cancelling ends a request that is under way", async () => {
  const { mine } = setUp();
  let connection, signal;
  const fetch = (_url, init) => new Promise(() => ((signal = init.signal), connection.cancel()));
  const syncing = mine.sync({ fetch, onConnection: (made) => (connection = made) });
  await expect(syncing).rejects.toMatchObject({ kind: "cancelled" });
  expect(signal.aborted).toBe(true);
});

describe("an address", () => {
  const find = (address, fetch) =>
    findCalendars(createConnection({ user: "ann", password: "secret", fetch }), readAddress(address));

  test("of a server leads to all calendars, and that of a calendar to itself", async () => {
    const { fetch } = createFakeCalDav({ calendars: ["Work", "Home"] });
    expect((await find(" dav.test ", fetch)).map(({ name }) => name)).toEqual(["Work", "Home"]);
    expect((await find("dav.test/ann%40home/home", fetch)).map(({ url }) => url)).toEqual([
      `${ORIGIN}/ann%40home/home/`,
    ]);
  });

  test("of a web site leads to its well-known service", async () => {
    const server = createFakeCalDav();
    const fetch = (url, init) =>
      url === `${ORIGIN}/` ? answering(405)() : server.fetch(url.replace(".well-known/caldav", ""), init);
    expect((await find(ORIGIN, fetch)).map(({ name }) => name)).toEqual(["Work"]);
  });

  test.each([
    ["", /such as/],
    ["two words", /such as/],
    ["ftp://dav.test", /such as/],
    ["https://ann:secret@dav.test", /own fields/],
  ])("%j is refused", (address, message) => expect(() => readAddress(address)).toThrow(message));

  test("leads to another server only over https", () => {
    expect(follow("https://p1.dav.test/a/", ORIGIN)).toBe("https://p1.dav.test/a/");
    expect(() => follow("http://dav.test/a/", ORIGIN)).toThrow("points to http://dav.test");
  });
});
