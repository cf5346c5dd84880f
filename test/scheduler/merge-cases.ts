import { expect, test } from "vitest";
import { readCalendar } from "../../demos/scheduler/calendar/index.js";
import { importCalendar } from "../../demos/scheduler/store/import.js";

const at = (day, hour) => ({ start: new Date(2025, 2, day, hour), end: new Date(2025, 2, day, hour + 1) });
const all = (fields) => (device) => device.editAll(10, fields);
const one = (day, fields) => (device) => device.editOne(day, fields);
const remove =
  (...days) =>
  async (device) => {
    for (const day of days) await device.removeOne(day);
  };

/** Two changes to "a", which is at nine on 10, 17, 24 and 31 March, and what they come to in either order. */
export const MERGES = [
  ["two deleted occurrences", remove(17), remove(24), "10 9h a, 31 9h a"],
  ["the same deleted occurrence, and another", remove(17), remove(17, 24), "10 9h a, 31 9h a"],
  ["the deletion of all occurrences between them", remove(10, 17), remove(24, 31), ""],
  [
    "two changed occurrences",
    one(17, { summary: "b" }),
    one(24, at(25, 11)),
    "10 9h a, 17 9h b, 25 11h a, 31 9h a",
  ],
  [
    "two fields of one occurrence",
    one(17, { notes: "n" }),
    one(17, at(18, 11)),
    "10 9h a, 18 11h a n, 24 9h a, 31 9h a",
  ],
  ["a changed and a deleted occurrence", one(17, { notes: "n" }), remove(24), "10 9h a, 17 9h a n, 31 9h a"],
  [
    "the change and the deletion of one occurrence",
    one(17, { notes: "n" }),
    remove(17, 24),
    "10 9h a, 17 9h a n, 31 9h a",
  ],
  [
    "the summary and the notes",
    all({ summary: "b" }),
    all({ notes: "n" }),
    "10 9h b n, 17 9h b n, 24 9h b n, 31 9h b n",
  ],
  [
    "the time and the alarm",
    all(at(10, 11)),
    all({ alarm: 5 }),
    "10 11h a alarm, 17 11h a alarm, 24 11h a alarm, 31 11h a alarm",
  ],
  [
    "the last day and the summary",
    all({ until: new Date(2025, 2, 18) }),
    all({ summary: "b" }),
    "10 9h b, 17 9h b",
  ],
  ["the last day and the time", all({ until: new Date(2025, 2, 17) }), all(at(10, 11)), "10 11h a, 17 11h a"],
  [
    "the summary of all and the time of one",
    all({ summary: "b" }),
    one(17, at(17, 11)),
    "10 9h b, 17 11h b, 24 9h b, 31 9h b",
  ],
  [
    "the notes of all and of one",
    all({ notes: "n" }),
    one(17, { notes: "own" }),
    "10 9h a n, 17 9h a own, 24 9h a n, 31 9h a n",
  ],
  ["a moved series and a deleted occurrence", all(at(11, 11)), remove(17), "11 11h a, 25 11h a"],
  [
    "a moved series and a changed occurrence",
    all(at(11, 11)),
    one(17, { notes: "n" }),
    "11 11h a, 18 11h a n, 25 11h a",
  ],
  [
    "whole days and a deleted occurrence",
    all({ allDay: true, start: new Date(2025, 2, 10), end: new Date(2025, 2, 11) }),
    remove(17),
    "10 0h a, 24 0h a, 31 0h a",
  ],
];

const dentist = (month) =>
  readCalendar(
    `BEGIN:VCALENDAR\nVERSION:2.0\nBEGIN:VEVENT\nUID:1\nSUMMARY:Dentist\nDTSTART:2025${month}10T090000\nEND:VEVENT\nEND:VCALENDAR`,
  );

/** `setUp` gives two devices of one empty calendar. */
export function testMerges(setUp) {
  async function afterChanges(here, there) {
    const { mine, theirs } = await setUp();
    await mine.add("a", { repeat: "weekly", until: new Date(2025, 2, 31) });
    await mine.sync();
    await theirs.sync();
    await here(mine);
    await there(theirs);
    await theirs.sync();
    const { conflicts, problems } = await mine.sync();
    await theirs.sync();
    expect([theirs.agenda(), [...problems]]).toEqual([mine.agenda(), []]);
    expect(await mine.sync()).toMatchObject({ sent: 0, received: 0 });
    return { agenda: mine.agenda().join(", "), conflicts, events: theirs.store.events().length };
  }

  test.each(MERGES)("%s are merged", async (_name, first, second, agenda) => {
    const expected = { agenda, conflicts: 0, events: agenda ? 1 : 0 };
    expect([await afterChanges(first, second), await afterChanges(second, first)]).toEqual([
      expected,
      expected,
    ]);
  });

  test("one field of one occurrence doubles that occurrence alone", async () => {
    expect(await afterChanges(one(17, { notes: "mine" }), one(17, { notes: "theirs" }))).toEqual({
      agenda: "10 9h a, 17 9h a theirs, 17 9h a (my version) mine, 24 9h a, 31 9h a",
      conflicts: 1,
      events: 2,
    });
  });

  test("a change to an occurrence that the other side's series no longer has is kept", async () => {
    const { agenda, conflicts } = await afterChanges(
      one(24, { notes: "n" }),
      all({ until: new Date(2025, 2, 18) }),
    );
    expect([agenda, conflicts]).toEqual([expect.stringContaining("24 9h a (my version) n"), 1]);
  });

  test("two events that were imported with one serial number stay two, once each", async () => {
    const { mine, theirs } = await setUp();
    await importCalendar(mine.store, dentist("03"));
    await importCalendar(theirs.store, dentist("09"));
    for (const device of [theirs, mine, theirs]) await device.sync();
    for (const device of [mine, theirs]) {
      for (const month of ["03", "09"]) await importCalendar(device.store, dentist(month));
      expect(await device.summaries()).toEqual(["Dentist", "Dentist"]);
    }
  });
}
