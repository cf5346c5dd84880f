import { describe, expect, test, vi } from "vitest";
import { readCalendar, summaryOf, writeICalendar } from "../../demos/scheduler/calendar/index.js";
import { deleteEvent, deleteOne, saveEvent } from "../../demos/scheduler/store/edits.js";
import { importCalendar } from "../../demos/scheduler/store/import.js";
import { createEventStore } from "../../demos/scheduler/store/store.js";
import { createMemoryStorage } from "../../src/services/storage/memory.js";
import { agendaOf, createDevice, eventCalled, onDay, renamed } from "./device.js";
import { CALENDAR, createFakeCalDav } from "./fake-caldav.js";
import { MERGES } from "./merge-cases.js";

const summaries = (store) => store.events().map(summaryOf).sort();
const file = (...components) =>
  readCalendar(["BEGIN:VCALENDAR", "VERSION:2.0", ...components.flat(), "END:VCALENDAR"].join("\r\n"));
const vevent = (...lines) => ["BEGIN:VEVENT", "DTSTART:20250310T090000", ...lines, "END:VEVENT"];

function setUp() {
  const storage = createMemoryStorage();
  return { storage, store: createEventStore(storage) };
}

test("each change is stored with its flag", async () => {
  const device = createDevice({ fetch: createFakeCalDav().fetch, calendar: CALENDAR });
  // FNV-1a of "a" is e40c292c.
  const stored = async () => (await device.storage.get("events/e4")).entries[0];
  await device.add("a");
  const [base] = device.store.events();
  await device.rename("a", "still new");
  expect(await device.storage.get("events/e4")).toEqual({
    version: 1,
    entries: [
      {
        flag: "new",
        event: device.store.events()[0],
        edits: { base, revisions: [expect.stringMatching(/^1\.\d+$/)] },
      },
    ],
  });
  await device.sync();
  expect(await stored()).toMatchObject({
    flag: "synced",
    link: { calendar: CALENDAR, etag: '"1"', known: [] },
  });
  await device.rename("a", "changed");
  expect(await stored()).toMatchObject({ flag: "modified" });
  await device.remove("a");
  expect(await stored()).toMatchObject({ flag: "deleted" });
  await device.sync();
  expect(await device.storage.keys()).toEqual(["cursor", "stamp"]);
});

test("an event that was never sent leaves nothing when it is deleted", async () => {
  const { storage, store } = setUp();
  await saveEvent(store, eventCalled("a"));
  await deleteEvent(store, "a");
  expect(await storage.keys()).toEqual(["stamp"]);
});

test("a change among many events is one write of a few of them, and reads none", async () => {
  const { storage, store } = setUp();
  await importCalendar(
    store,
    file(...Array.from({ length: 1000 }, (_, index) => vevent(`UID:event-${index}@a.test`))),
  );
  const [write, get] = [vi.spyOn(storage, "write"), vi.spyOn(storage, "get")];
  await saveEvent(store, renamed(store.events()[7], "changed"));
  const written = write.mock.calls.flatMap(([{ set }]) =>
    Object.values(set).flatMap(({ entries = [] }) => entries),
  );
  expect([write.mock.calls.length, get.mock.calls]).toEqual([1, [["stamp"]]]);
  expect(written.length).toBeLessThan(15);
  const reopened = createEventStore(storage);
  await reopened.refresh();
  expect(summaries(reopened)).toEqual([...Array(999).fill(""), "changed"]);
});

test("a write that fails changes nothing, and the next works", async () => {
  const { storage, store } = setUp();
  vi.spyOn(storage, "write").mockRejectedValueOnce(new Error("Full"));
  await expect(saveEvent(store, eventCalled("a"))).rejects.toThrow("Full");
  await saveEvent(store, eventCalled("b"));
  expect(summaries(store)).toEqual(["b"]);
});

test("two tabs that edit one event at once keep both versions", async () => {
  const { storage, store } = setUp();
  const other = createEventStore(storage);
  const event = eventCalled("a");
  await saveEvent(store, event);
  await other.refresh();
  const outcomes = await Promise.all([
    saveEvent(store, renamed(event, "one"), event),
    saveEvent(other, renamed(event, "two"), event),
  ]);
  await store.refresh();
  expect([outcomes, summaries(store)]).toEqual([
    ["saved", "conflict"],
    ["one", "two (my version)"],
  ]);
});

test("what is damaged is counted and kept, and the rest opens", async () => {
  const { storage, store } = setUp();
  const good = { flag: "new", event: eventCalled("a") };
  const damaged = [
    null,
    { ...good, flag: "odd" },
    { ...good, event: { ...good.event, components: [{}] } },
    { ...good, flag: "synced", link: { path: 4 } },
  ];
  await storage.write({
    set: { "events/00": "text", "events/e4": { version: 1, entries: [good, ...damaged] } },
  });
  await store.refresh();
  expect([summaries(store), store.damaged()]).toEqual([["a"], 5]);
  await deleteEvent(store, "a");
  expect((await storage.get("events/e4")).entries).toEqual(damaged);
});

test.each(["stamp", "cursor"])("a %s that storage cannot read does not lock the calendar", async (key) => {
  const { storage, store } = setUp();
  await saveEvent(store, eventCalled("a"));
  await storage.write({ set: { [key]: "garbled" } });
  async function get(wanted) {
    const value = await storage.get(wanted);
    if (value === "garbled") throw Object.assign(new Error("Damaged"), { kind: "corrupt" });
    return value;
  }
  const reopened = createEventStore({ ...storage, get });
  await saveEvent(reopened, eventCalled("b"));
  expect(summaries(reopened)).toEqual(["a", "b"]);
});

test("a sync brings back what was damaged", async () => {
  const device = createDevice({ fetch: createFakeCalDav().fetch, calendar: CALENDAR });
  await device.add("a");
  await device.sync();
  await device.storage.write({ set: { "events/e4": 7 } });
  device.restart();
  await device.sync();
  expect(await device.summaries()).toEqual(["a"]);
});

test.each(["stamp", "cursor", "events/e4", "other/a"])("a newer %s is not written over", async (key) => {
  const { storage, store } = setUp();
  await storage.write({ set: { [key]: { version: 2 } } });
  await expect(saveEvent(store, eventCalled("a"))).rejects.toThrow("newer version");
  expect([await storage.keys(), await storage.get(key)]).toEqual([[key], { version: 2 }]);
});

describe("import", () => {
  test("of the same file adds nothing, even for events without a UID", async () => {
    const { storage, store } = setUp();
    const same = () => file(vevent("UID:a", "SUMMARY:a"), vevent("SUMMARY:b"));
    expect(await importCalendar(store, same())).toEqual({ added: 2, updated: 0, known: 0, conflicts: 0 });
    const write = vi.spyOn(storage, "write");
    expect(await importCalendar(store, same())).toEqual({ added: 0, updated: 0, known: 2, conflicts: 0 });
    expect(write).not.toHaveBeenCalled();
  });

  test("takes a later revision, and does not undo an edit", async () => {
    const { store } = setUp();
    const revision = (sequence) =>
      file(vevent("UID:a", `SUMMARY:revision ${sequence}`, `SEQUENCE:${sequence}`));
    await importCalendar(store, revision(0));
    await saveEvent(store, renamed(store.events()[0], "edited"));
    await importCalendar(store, revision(0));
    expect(summaries(store)).toEqual(["edited"]);
    expect(await importCalendar(store, revision(5))).toEqual({
      added: 0,
      updated: 1,
      known: 0,
      conflicts: 1,
    });
    expect(summaries(store)).toEqual(["edited (my version)", "revision 5"]);
  });

  test("keeps two phones' events that share a serial number, once each", async () => {
    const { store } = setUp();
    const second = ["BEGIN:VEVENT", "UID:105", "DTSTART:20250401T090000", "SUMMARY:two", "END:VEVENT"];
    for (const event of [vevent("UID:105", "SUMMARY:one"), second, second])
      await importCalendar(store, file(event));
    expect(summaries(store)).toEqual(["one", "two"]);
  });

  test("keeps to-dos and unknown properties for export", async () => {
    const { storage, store } = setUp();
    await importCalendar(store, file(vevent("UID:a", "X-MOOD:calm"), ["BEGIN:VTODO", "UID:a", "END:VTODO"]));
    const reopened = createEventStore(storage);
    await reopened.refresh();
    expect(writeICalendar([...reopened.events(), ...reopened.others()])).toMatch(
      /X-MOOD:calm[^]*BEGIN:VTODO/,
    );
  });
});

describe("two tabs", () => {
  async function openTwo() {
    const first = createDevice({});
    await first.add("a", { repeat: "weekly" });
    const [shown] = first.store.events();
    return { first, second: createEventStore(first.storage), shown };
  }

  test.each(MERGES.filter(([, , , agenda]) => agenda))("merge %s", async (_name, here, there, agenda) => {
    const { first, second, shown } = await openTwo();
    // The second tab's form was opened before the first tab saved.
    const form = createDevice({});
    await saveEvent(form.store, shown);
    await there(form);
    await here(first);
    expect(await saveEvent(second, form.store.events()[0], shown)).toBe("saved");
    expect(agendaOf(second.events()).join(", ")).toBe(agenda);
  });

  test("delete an occurrence that the other has moved with its series", async () => {
    const { first, second, shown } = await openTwo();
    await first.editAll(10, { start: new Date(2025, 2, 10, 11), end: new Date(2025, 2, 10, 12) });
    await deleteOne(second, onDay([shown], 17));
    expect(agendaOf(second.events())).toEqual(["10 11h a", "24 11h a", "31 11h a"]);
  });

  test("add, import and sync at once, and lose and double nothing", async () => {
    const server = createFakeCalDav();
    const storage = createMemoryStorage();
    const tabs = [0, 1].map(() => createDevice({ fetch: server.fetch, calendar: CALENDAR, storage }));
    const namesOf = (tab) => Array.from({ length: 60 }, (_, index) => `${tab}-${100 + index}`);
    await Promise.all(
      tabs.map(async (tab, index) => {
        for (const [at, name] of namesOf(index).entries()) {
          await (at % 2
            ? tab.add(name)
            : importCalendar(tab.store, file(vevent(`UID:${name}`, `SUMMARY:${name}`))));
          if (at % 20 === 19) await tab.sync();
        }
      }),
    );
    await tabs[0].sync();
    const expected = [...namesOf(0), ...namesOf(1)];
    expect([await tabs[1].summaries(), server.summaries(), tabs[0].flags()]).toEqual([
      expected,
      expected,
      ["synced"],
    ]);
  });
});
