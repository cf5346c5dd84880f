import { describe, expect, test } from "vitest";
import {
  isNewer,
  readCalendar,
  summaryOf,
  writeICalendar,
  writeVCalendar,
} from "../../demos/scheduler/calendar/index.js";
import { importCalendar } from "../../demos/scheduler/store/import.js";
import { createDevice } from "./device.js";
import { CALENDAR, createFakeCalDav } from "./fake-caldav.js";
import RELEASED from "./stored-0.1.0.json";

const file = (lines, name = "VEVENT", version = "2.0") =>
  ["BEGIN:VCALENDAR", `VERSION:${version}`, `BEGIN:${name}`, ...lines, `END:${name}`, "END:VCALENDAR"].join(
    "\r\n",
  );
const MARCH = ["SUMMARY:Dentist", "DTSTART:20250310T090000"];
const SEPTEMBER = ["SUMMARY:Dentist", "DTSTART:20250910T090000"];
const [EARLY, LATE] = ["LAST-MODIFIED:20250101T000000Z", "LAST-MODIFIED:20250201T000000Z"];
const at = (day, hour) => ({ start: new Date(2025, 2, day, hour), end: new Date(2025, 2, day, hour + 1) });

function setUp() {
  const device = createDevice({});
  return { device, take: (text) => importCalendar(device.store, readCalendar(text)) };
}

describe.each(["1.0", "2.0"])("two files of version %s with one UID", (version) => {
  test.each([
    ["March and September", "1", MARCH, SEPTEMBER],
    ["March and September, written at different times", "1", [...MARCH, EARLY], [...SEPTEMBER, LATE]],
    [
      "a higher SEQUENCE that was written earlier",
      "1",
      [...MARCH, EARLY, "SEQUENCE:2"],
      [...SEPTEMBER, LATE],
    ],
    ["two summaries at one time", "1", MARCH, ["SUMMARY:Lunch", MARCH[1]]],
    ["March and September with a long number", "000000000001", [...MARCH, EARLY], [...SEPTEMBER, LATE]],
    ["March and September in one revision of a long UID", "event-1@example.test", MARCH, SEPTEMBER],
  ])("are two events, in either order and once each: %s", async (_name, uid, ...events) => {
    for (const [first, second] of [events, [...events].reverse()]) {
      const { device, take } = setUp();
      const added = [];
      for (const lines of [first, second, first, second])
        added.push((await take(file([`UID:${uid}`, ...lines], "VEVENT", version))).added);
      expect([added, device.store.events().length]).toEqual([[1, 1, 0, 0], 2]);
    }
  });

  test.each([
    ["new notes", [...MARCH, "DESCRIPTION:n", LATE], "10 9h Dentist n"],
    ["a new summary", ["SUMMARY:Doctor", MARCH[1], LATE], "10 9h Doctor"],
    [
      "a new start with a higher SEQUENCE",
      [MARCH[0], "DTSTART:20250312T090000", "SEQUENCE:1", LATE],
      "12 9h Dentist",
    ],
  ])("are revisions of one: %s", async (_name, lines, expected) => {
    const { device, take } = setUp();
    for (const each of [[...MARCH, EARLY], lines, [...MARCH, EARLY]])
      await take(file(["UID:1", ...each], "VEVENT", version));
    expect([device.agenda(), device.store.events().length]).toEqual([[expected], 1]);
  });
});

test("the time of creation tells a wholly changed event from another", async () => {
  const { device, take } = setUp();
  await take(file(["UID:1", ...MARCH, "CREATED:20240101T000000Z", EARLY]));
  await take(file(["UID:1", "SUMMARY:Doctor", "DTSTART:20250312T090000", "CREATED:20240101T000000Z", LATE]));
  await take(
    file([
      "UID:1",
      "SUMMARY:Doctor",
      "DTSTART:20250320T090000",
      "CREATED:20240505T000000Z",
      "SEQUENCE:1",
      LATE,
    ]),
  );
  expect(device.agenda()).toEqual(["12 9h Doctor", "20 9h Doctor"]);
});

test.each([
  ["summary", { summary: "Doctor" }],
  ["start", at(12, 11)],
  ["summary and start", { summary: "Doctor", ...at(12, 11) }],
])(
  "after an edit of the %s, its file and its exports add nothing, and another event is added",
  async (_name, fields) => {
    const { device, take } = setUp();
    await take(file(["UID:1", ...MARCH]));
    await device.editAll(10, fields);
    const exports = [writeICalendar(device.store.events()), writeVCalendar(device.store.events()).text];
    await device.editAll(fields.start ? 12 : 10, { summary: "Last", ...at(14, 8) });
    for (const text of [file(["UID:1", ...MARCH]), ...exports])
      expect(await take(text)).toEqual({ added: 0, updated: 0, known: 1, conflicts: 0 });
    expect(await take(file(["UID:1", ...SEPTEMBER]))).toEqual({
      added: 1,
      updated: 0,
      known: 0,
      conflicts: 0,
    });
    expect(device.agenda()).toEqual(["14 8h Last"]);
  },
);

test("an event that was given a UID of its own takes its later revisions", async () => {
  const { device, take } = setUp();
  for (const lines of [SEPTEMBER, MARCH, [...MARCH, "DESCRIPTION:n", LATE]])
    await take(file(["UID:1", ...lines]));
  expect([device.agenda(), device.store.events().length]).toEqual([["10 9h Dentist n"], 2]);
});

describe.each(["1", "long@example.test"])(
  "a later revision of an event that was edited here (UID %s)",
  (uid) => {
    const revision = (sequence, ...lines) =>
      file([`UID:${uid}`, "SUMMARY:Dentist", `SEQUENCE:${sequence}`, LATE, ...lines]);

    test.each([1, 5])("is merged with the edits, once, at SEQUENCE %i", async (sequence) => {
      const { device, take } = setUp();
      await take(revision(0, MARCH[1]));
      await device.editAll(10, { notes: "first" });
      const exported = writeICalendar(device.store.events());
      await device.editAll(10, { notes: "mine" });
      device.restart();
      const moved = revision(sequence, "DTSTART:20250312T090000");
      expect(await take(moved)).toMatchObject({ updated: 1, conflicts: 0 });
      for (const text of [moved, exported, revision(0, MARCH[1])]) expect((await take(text)).known).toBe(1);
      expect(device.agenda()).toEqual(["12 9h Dentist mine"]);
      await take(revision(sequence + 1, "DTSTART:20250314T090000"));
      expect(device.agenda()).toEqual(["14 9h Dentist mine"]);
    });

    test("leaves both versions if both changed one field", async () => {
      const { device, take } = setUp();
      await take(revision(0, MARCH[1]));
      await device.editAll(10, { notes: "mine" });
      const [edited] = device.store.events();
      const theirs = revision(1, MARCH[1], "DESCRIPTION:theirs");
      expect([(await take(theirs)).conflicts, (await take(theirs)).known]).toEqual([1, 1]);
      expect(device.agenda().sort()).toEqual(["10 9h Dentist (my version) mine", "10 9h Dentist theirs"]);
      expect(
        isNewer(
          device.store.events().find((event) => event.uid === uid),
          edited,
        ),
      ).toBe(true);
    });

    test("keeps the notes of an occurrence that an invitation moves, also after a sync", async () => {
      const device = createDevice({ fetch: createFakeCalDav().fetch, calendar: CALENDAR });
      const take = (text) => importCalendar(device.store, readCalendar(text));
      await take(revision(0, MARCH[1], "RRULE:FREQ=WEEKLY;COUNT=3"));
      await device.editOne(17, { notes: "mine" });
      await device.removeOne(24);
      await device.sync();
      await take(revision(3, "RECURRENCE-ID:20250317T090000", "DTSTART:20250318T090000"));
      expect(device.agenda()).toEqual(["10 9h Dentist", "18 9h Dentist mine"]);
    });
  },
);

test("two to-dos with one serial number are both kept, once each", async () => {
  const { device, take } = setUp();
  for (const lines of [
    ["SUMMARY:Milk", EARLY],
    ["SUMMARY:Tax", LATE],
    ["SUMMARY:Tax", LATE],
  ])
    await take(file(["UID:1", ...lines], "VTODO"));
  expect(device.store.others().map(summaryOf)).toEqual(["Milk", "Tax"]);
});

test("an invitation to one occurrence changes that one, and leaves the series", async () => {
  const { device, take } = setUp();
  await take(file(["UID:a@example.test", ...MARCH, "RRULE:FREQ=WEEKLY;COUNT=3"]));
  const update = file([
    "UID:a@example.test",
    "SUMMARY:Moved",
    "RECURRENCE-ID:20250317T090000",
    "DTSTART:20250318T090000",
    "SEQUENCE:1",
  ]);
  expect([(await take(update)).updated, (await take(update)).known]).toEqual([1, 1]);
  expect(device.agenda()).toEqual(["10 9h Dentist", "18 9h Moved", "24 9h Dentist"]);
});

describe.each([
  ["in a zone", "DTSTART;TZID=Europe/Berlin:20250310T120000", "FREQ=WEEKLY;COUNT=4"],
  ["in UTC", "DTSTART:20250310T120000Z", "FREQ=WEEKLY"],
  ["on the device's clock", "DTSTART:20250310T120000", "FREQ=WEEKLY"],
  ["of whole days", "DTSTART;VALUE=DATE:20250310", "FREQ=WEEKLY"],
  [
    "whose rule vCalendar lacks",
    "DTSTART:20250310T120000",
    "FREQ=YEARLY;BYWEEKNO=11,12,13,14;BYDAY=MO;COUNT=4",
  ],
])("a series %s with changed occurrences, exported as vCalendar,", (_name, start, rule) => {
  async function exported(uid) {
    const { device, take } = setUp();
    await take(file([`UID:${uid}`, "SUMMARY:a", start, `RRULE:${rule}`]));
    await device.editOne(17, { summary: "b", allDay: false, ...at(18, 11) });
    await device.editOne(31, { notes: "n" });
    await device.removeOne(24);
    return { device, take, text: writeVCalendar(device.store.events()).text };
  }

  test.each(["1", "long@example.test"])("adds nothing when it is imported again (UID %s)", async (uid) => {
    const { device, take, text } = await exported(uid);
    const before = device.store.events();
    expect(await take(text)).toEqual({ added: 0, updated: 0, known: 1, conflicts: 0 });
    expect(device.store.events()).toEqual(before);
    await device.removeOne(18);
    expect(await take(text)).toEqual({ added: 0, updated: 0, known: 1, conflicts: 0 });
  });

  test("is one series again on another device", async () => {
    const { device, text } = await exported("long@example.test");
    const other = setUp();
    expect(await other.take(text)).toEqual({ added: 1, updated: 0, known: 0, conflicts: 0 });
    expect(other.device.agenda()).toEqual(device.agenda());
  });
});

test("the events and the to-do that version 0.1.0 imported are known again", async () => {
  const { device, take } = setUp();
  const set = Object.entries(RELEASED.records).map(([key, value]) => [key.replace("@scheduler/", ""), value]);
  await device.storage.write({ set: Object.fromEntries(set) });
  const lunch = file(["UID:1", "SUMMARY:Lunch", "DTSTART:20250313T090000", "DURATION:PT1H"]);
  expect((await take(lunch)).known).toBe(1);
  await device.editAll(11, { summary: "Doctor", ...at(12, 11) });
  expect((await take(file(["UID:1", "SUMMARY:Dentist", "DTSTART:20250311T090000"]))).known).toBe(1);
  await take(file(["UID:todo", "SUMMARY:Milk"], "VTODO"));
  expect([device.store.others().map(summaryOf), device.store.damaged()]).toEqual([["Milk"], 0]);
});
