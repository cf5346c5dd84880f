import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  changeAll,
  changeOccurrence,
  createEvent,
  deleteOccurrence,
  fieldsOf,
  lossesOf,
  writeResource,
} from "../../../demos/scheduler/calendar/index.js";
import { between, eventOf, eventsOf, ics, inZone, SEED, starts, vevent } from "./files.js";

inZone("Europe/Berlin");

const runs = { seed: SEED, numRuns: Number(process.env.CALENDAR_RUNS ?? 60) };
const day = (date) => new Date(`2026-${date}T00:00`);
const on = (date, from = "09", to = "10") => ({
  start: new Date(`2026-${date}T${from}:00`),
  end: new Date(`2026-${date}T${to}:00`),
});
const series = (repeat, first, last, more) =>
  createEvent({
    summary: "Tea",
    notes: "",
    allDay: false,
    repeat,
    ...on(first),
    until: last && day(last),
    ...more,
  });
const listed = (event) => between(event, "2025", "2028");
const edit = (change) => (event, index, changes) => {
  const occurrence = listed(event)[index];
  return change(occurrence, { ...fieldsOf(occurrence), ...changes });
};
const [all, one] = [edit(changeAll), edit(changeOccurrence)];
const losses = edit((occurrence, fields) => lossesOf(occurrence, fields, changeAll(occurrence, fields)));
const dates = (event) =>
  listed(event)
    .map(({ start, notes }) => start.toLocaleDateString("sv").slice(5) + notes)
    .join(" ");

describe("a series with a last day", () => {
  test.each([
    ["weekly", "03-16", 0, "03-03", "03-03 03-10 03-17"],
    ["weekly", "03-16", 2, "03-17", "03-03 03-10 03-17"],
    ["weekly", "03-22", 1, "03-08", "03-01 03-08 03-15"],
    ["daily", "03-04", 0, "03-01", "03-01 03-02 03-03"],
    ["daily", "03-04", 0, "04-01", "04-01 04-02 04-03"],
    ["monthly", "05-02", 1, "04-03", "03-03 04-03 05-03"],
    ["monthly", "06-02", 0, "05-31", "05-31 07-31 08-31"],
  ])("%s until %s, moved from occurrence %i to %s, keeps its last", (repeat, last, index, date, expected) => {
    expect(dates(all(series(repeat, "03-02", last), index, on(date)))).toBe(expected);
  });

  test("keeps that day if it still fits, and takes one that the form gives", () => {
    const event = series("weekly", "03-02", "03-20");
    expect(fieldsOf(listed(all(event, 0, on("03-03")))[0]).until).toEqual(day("03-20"));
    expect(dates(all(event, 0, { ...on("03-03"), until: day("03-16") }))).toBe("03-03 03-10");
  });

  test("keeps its last by a rule that the form cannot say", () => {
    const event = eventOf("DTSTART:20260228T090000", "RRULE:FREQ=MONTHLY;INTERVAL=3;UNTIL=20260528T090000");
    expect(dates(all(event, 0, on("03-02")))).toBe("03-02 06-02");
  });
});

describe("a monthly series that is moved to the 31st", () => {
  const noted = () => one(series("monthly", "03-15", "07-15"), 1, { notes: "!" });

  test("keeps a changed occurrence of a short month, for other programs too, and is still monthly", () => {
    const [moved] = eventsOf(writeResource(all(noted(), 0, on("03-31"))));
    expect(dates(moved)).toBe("03-31 04-15! 05-31 07-31");
    expect(writeResource(moved)).toContain("RDATE;TZID=Europe/Berlin:20260415T090000");
    expect(fieldsOf(listed(moved)[0]).repeat).toBe("monthly");
    expect(fieldsOf(listed(deleteOccurrence(listed(moved)[1]))[0]).repeat).toBe("monthly");
    expect(dates(all(moved, 0, on("03-20")))).toBe("03-20 04-20! 05-20 06-20 07-20");
  });

  test("remembers a deleted one", () => {
    const moved = all(deleteOccurrence(listed(noted())[1]), 0, on("03-31"));
    expect(dates(all(moved, 0, on("03-20")))).toBe("03-20 05-20 06-20 07-20");
  });

  test("warns of the short months", () => {
    expect(losses(noted(), 0, on("03-31"))).toEqual(["Months with no day 31 will be skipped."]);
    expect(losses(noted(), 0, on("03-28"))).toEqual([]);
  });
});

describe("a new repeat", () => {
  test.each([
    ["weekly", 3, "monthly", "03-23 04-23"],
    ["weekly", 6, "monthly", "03-13 04-13"],
    ["weekly", 3, "fortnightly", "03-09 03-23 04-06 04-20"],
    ["daily", 17, "weekly", "03-05 03-12 03-19 03-26 04-02 04-09 04-16 04-23"],
    ["weekly", 2, "yearly", "03-16"],
  ])("for a %s series, from occurrence %i, is %s on that date", (old, index, repeat, expected) => {
    expect(dates(all(series(old, "03-02", "04-25"), index, { repeat }))).toBe(expected);
  });

  test("for weekdays keeps the Saturday in the form", () => {
    expect(dates(all(series("daily", "03-05", "03-09"), 2, { repeat: "weekdays" }))).toBe(
      "03-05 03-06 03-07 03-09",
    );
  });

  test("keeps changed occurrences, and does not double the one in the form", () => {
    const event = one(one(series("weekly", "03-02", "04-25"), 1, { notes: "!" }), 3, {
      ...on("03-25"),
      notes: "?",
    });
    expect(dates(all(event, 3, { repeat: "monthly" }))).toBe("03-09! 03-25? 04-25");
  });
});

test("an earlier last day warns, also of the changed occurrences that go", () => {
  const event = one(series("weekly", "03-02"), 3, { notes: "!" });
  expect(losses(event, 0, { until: day("03-10") })).toEqual([
    "Its dates after the new last day will be deleted.",
    "One date that you changed will be deleted.",
  ]);
});

describe("what one occurrence has of its own", () => {
  const event = () => series("weekly", "03-02", "03-23", { notes: "usual", location: "usual", alarm: 5 });

  test.each([
    ["summary", "own", "new"],
    ["notes", "own", "new"],
    ["notes", "", "new"],
    ["location", "own", "new"],
    ["alarm", 30, 10],
    ["alarm", undefined, 10],
  ])("stays when all change: %s %j", (name, own, changed) => {
    const edited = one(one(event(), 1, { [name]: own }), 2, on("03-17"));
    const values = (index) =>
      listed(all(edited, index, { [name]: changed })).map((each) => fieldsOf(each)[name]);
    expect(values(0)).toEqual([changed, own, changed, changed]);
    expect(values(1)).toEqual([changed, changed, changed, changed]);
  });

  test("stays when all get a new length", () => {
    const changed = all(one(event(), 1, on("03-09", "09", "12")), 0, on("03-02", "09", "11"));
    expect(listed(changed).map(({ end }) => end.getHours())).toEqual([11, 12, 11, 11]);
  });

  test("does not spread to all when they are moved from it", () => {
    const edited = one(event(), 1, { allDay: true, start: day("03-09"), end: day("03-11") });
    const moved = all(edited, 1, { start: day("03-10"), end: day("03-12") });
    expect(starts(moved)).toEqual(["2026-03-03T08:00", "2026-03-10", "2026-03-17T08:00", "2026-03-24T08:00"]);
    expect(listed(moved).map(({ start, end }) => (end - start) / 3.6e6)).toEqual([1, 48, 1, 1]);
  });
});

test("all can be moved from an occurrence of a changed future", () => {
  const [event] = eventsOf(
    ics(
      vevent("UID:a", "DTSTART:20260105T090000", "RRULE:FREQ=WEEKLY;COUNT=3"),
      vevent("UID:a", "RECURRENCE-ID;RANGE=THISANDFUTURE:20260112T090000", "DTSTART:20260112T110000"),
    ),
  );
  expect(starts(all(event, 2, on("01-20", "11", "11")))).toEqual([
    "2026-01-06T08:00",
    "2026-01-13T10:00",
    "2026-01-20T10:00",
  ]);
});

test("a new place takes the old one's map with it, and a form without a place leaves it", () => {
  const event = eventOf("DTSTART:20260105", "LOCATION:Hall", "GEO:1;2");
  expect(writeResource(all(event, 0, { location: "Pier" }))).not.toMatch(/Hall|GEO/);
  expect(listed(all(event, 0, { location: undefined }))[0].location).toBe("Hall");
});

test("whatever is changed for all, the form's date occurs and no occurrence's own notes are lost", () => {
  const repeats = fc.constantFrom("daily", "weekdays", "weekly", "fortnightly", "monthly");
  const shift = fc.oneof(fc.constant(0), fc.integer({ min: -20, max: 20 }));
  const step = fc.record({ pick: fc.nat(40), days: shift, repeat: fc.option(repeats) });
  const later = (date, days) => new Date(new Date(date).setDate(date.getDate() + days));
  const moved = ({ start, end }, days) => ({ start: later(start, days), end: later(end, days) });
  const notesOf = (event) =>
    listed(event)
      .map(({ notes }) => notes)
      .filter(Boolean)
      .sort();
  const steps = fc.array(step, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(repeats, fc.boolean(), steps, steps, (first, allDay, singles, changes) => {
      let event = series(first, "03-16", "07-20", { allDay });
      for (const { pick, days } of singles) {
        const index = pick % listed(event).length;
        event = one(event, index, { ...moved(listed(event)[index], days), notes: `own ${pick}` });
      }
      const notes = notesOf(event);
      for (const { pick, days, repeat } of changes) {
        const index = pick % listed(event).length;
        const fields = fieldsOf(listed(event)[index]);
        const after = { ...moved(fields, days), repeat: repeat ?? fields.repeat };
        const isRefused =
          after.repeat === fields.repeat
            ? after.repeat === "weekdays" && days !== 0
            : after.start > fields.until;
        if (isRefused) continue;
        [event] = eventsOf(writeResource(all(event, index, after)));
        expect(listed(event).map(({ start }) => +start)).toContain(+after.start);
        expect(notesOf(event)).toEqual(notes);
        expect(fieldsOf(listed(event)[0]).repeat).toBe(after.repeat);
      }
    }),
    runs,
  );
});
