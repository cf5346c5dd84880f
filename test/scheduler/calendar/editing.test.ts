import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  changeAll,
  changeOccurrence,
  copyEvent,
  createEvent,
  deleteOccurrence,
  fieldsOf,
  findOccurrence,
  isNewer,
  readCalendar,
  sameEvent,
  writeResource,
} from "../../../demos/scheduler/calendar/index.js";
import { formFields } from "./arbitraries.js";
import {
  agenda,
  between,
  eventOf,
  eventsOf,
  ics,
  inZone,
  RICH_ICS,
  SEED,
  starts,
  valarm,
  vevent,
} from "./files.js";

inZone("Europe/Berlin");

const runs = { seed: SEED, numRuns: Number(process.env.CALENDAR_RUNS ?? 150) };
const hourAt = (time) => ({ start: new Date(time), end: new Date(Date.parse(time) + 3.6e6) });
const form = (changes) => ({
  summary: "Tea",
  notes: "",
  allDay: false,
  repeat: "none",
  ...hourAt("2026-03-23T09:00"),
  ...changes,
});
const nth = (event, index) => between(event, "2025", "2030")[index];
const edit = (change) => (event, index, changes) =>
  change(nth(event, index), { ...fieldsOf(nth(event, index)), ...changes });
const [all, one] = [edit(changeAll), edit(changeOccurrence)];
const choir = () => eventsOf(RICH_ICS)[0];

test("a form shows what was put into it, and saving it unchanged changes nothing", () => {
  fc.assert(
    fc.property(formFields, (fields) => {
      const event = createEvent(fields);
      expect(fieldsOf(nth(event, 0))).toEqual(fields);
      expect(all(event, 0, {})).toBe(event);
      expect(one(event, 0, {})).toBe(event);
    }),
    runs,
  );
});

test("changing all from the first occurrence gives what creating would", () => {
  const times = (event) =>
    between(event, "2025", "2030").map(({ start, end, allDay }) => [+start, +end, allDay].join());
  fc.assert(
    fc.property(formFields, formFields, (first, second) => {
      const changed = changeAll(nth(createEvent(first), 0), second);
      expect(fieldsOf(nth(changed, 0))).toEqual(second);
      expect(times(changed)).toEqual(times(createEvent(second)));
      expect(readCalendar(writeResource(changed)).problems).toEqual([]);
    }),
    runs,
  );
});

test("changing or deleting one occurrence leaves the others", () => {
  fc.assert(
    fc.property(formFields, formFields, fc.nat(), (first, second, pick) => {
      const occurrences = between(createEvent(first), "2025", "2029");
      const chosen = occurrences[pick % occurrences.length];
      const others = (list) =>
        list.filter(({ key }) => key !== chosen.key).map(({ key, start }) => key + +start);
      const [changed] = eventsOf(writeResource(changeOccurrence(chosen, second)));
      const { start, end, summary, notes, allDay } = second;
      expect(findOccurrence(changed, chosen.key)).toMatchObject({ start, end, summary, notes, allDay });
      expect(others(between(changed, "2025", "2029"))).toEqual(others(occurrences));
      const rest = deleteOccurrence(findOccurrence(changed, chosen.key));
      expect(between(rest ?? [], "2025", "2029").map(({ key, start }) => key + +start)).toEqual(
        others(occurrences),
      );
    }),
    runs,
  );
});

test("a new repeat keeps its hour through the change to summer time, and has its last day", () => {
  const event = createEvent(form({ repeat: "weekly", until: new Date("2026-03-30T00:00") }));
  expect(starts(event)).toEqual(["2026-03-23T08:00", "2026-03-30T07:00"]);
  expect(writeResource(event)).toContain("\r\nTZID:Europe/Berlin\r\n");
});

test.each([
  [{ end: new Date("2026-03-22T08:00") }, "The end is before the start."],
  [{ repeat: "daily", until: new Date("2026-03-22T00:00") }, "The repeat ends before the event starts."],
  [{ start: new Date(NaN) }, "A date must lie in the years 1 to 9999."],
])("%j is refused", (changes, message) => {
  expect(() => createEvent(form(changes))).toThrow(new RangeError(message));
  expect(() => all(createEvent(form()), 0, changes)).toThrow(new RangeError(message));
});

describe("changing all", () => {
  test("keeps all that the form did not change, and makes a later revision", () => {
    const changed = all(choir(), 1, { summary: "Choir" });
    expect(sameEvent(changed, eventsOf(RICH_ICS.replace("Chor\\, groß", "Choir"))[0])).toBe(true);
    expect([isNewer(changed, choir()), isNewer(choir(), changed)]).toEqual([true, false]);
  });

  test("moves exceptions with the series, and leaves a moved occurrence where it is", () => {
    expect(agenda(all(choir(), 1, hourAt("2026-04-02T20:00")))).toEqual([
      "2026-03-19T19:00 Chor, groß",
      "2026-04-02T18:00 Chor, groß",
      "2026-04-08T16:00 Concert",
      "2026-04-16T18:00 Chor, groß",
    ]);
  });

  test("turns exceptions into days with the series", () => {
    expect(starts(all(choir(), 0, { allDay: true }))).toEqual([
      "2026-03-17",
      "2026-03-31",
      "2026-04-08T16:00",
      "2026-04-14",
    ]);
  });

  test("moves a monthly series to the same day of every month", () => {
    const event = createEvent(form({ repeat: "monthly", ...hourAt("2026-01-30T09:00") }));
    const moved = all(deleteOccurrence(nth(event, 1)), 1, hourAt("2026-05-02T09:00"));
    expect(starts(moved, "2026-01", "2026-06")).toEqual([
      "2026-02-02T08:00",
      "2026-03-02T08:00",
      "2026-05-02T07:00",
    ]);
  });

  test("drops changed occurrences beyond a new end", () => {
    expect(starts(all(choir(), 0, { until: new Date("2026-04-01") }))).toEqual([
      "2026-03-17T18:00",
      "2026-03-31T17:00",
    ]);
  });

  test("takes an end in the year 9999 for none", () => {
    const event = eventOf("DTSTART:20260110T090000Z", "RRULE:FREQ=YEARLY;UNTIL=99991231T235959Z");
    expect(fieldsOf(nth(event, 0)).until).toBeUndefined();
    expect(writeResource(all(event, 0, { allDay: true }))).toContain("RRULE:FREQ=YEARLY\r\n");
  });

  test("to no repeat leaves the occurrence that the form showed", () => {
    expect(between(all(choir(), 2, { repeat: "none" }))).toMatchObject([
      { summary: "Concert", repeats: false },
    ]);
  });

  test("keeps a rule that the form cannot say, and refuses a move that it would undo", () => {
    const event = eventOf(
      "DTSTART;TZID=Europe/Berlin:20260110T090000",
      "RRULE:FREQ=MONTHLY;BYDAY=2SA;UNTIL=20260214T080000Z",
    );
    expect(fieldsOf(nth(event, 1)).repeat).toBe("custom");
    expect(starts(all(event, 1, hourAt("2026-02-14T11:00")))).toEqual([
      "2026-01-10T10:00",
      "2026-02-14T10:00",
    ]);
    expect(() => all(event, 1, hourAt("2026-02-15T09:00"))).toThrow("This repeat sets its own days.");
    expect(starts(all(event, 0, { repeat: "yearly" }), "2026", "2028")).toEqual([
      "2026-01-10T08:00",
      "2027-01-10T08:00",
    ]);
  });

  test("changes the alarm that the form shows, and no other", () => {
    const alarm = (action, minutes) => valarm(`ACTION:${action}`, `TRIGGER:-PT${minutes}M`);
    const event = eventOf(
      "DTSTART:20260110T090000Z",
      alarm("EMAIL", 1),
      alarm("AUDIO", 2),
      alarm("DISPLAY", 3),
    );
    const triggers = (changes) => writeResource(all(event, 0, changes)).match(/-PT\d+M/g);
    expect(triggers({ alarm: 9 })).toEqual(["-PT1M", "-PT9M", "-PT3M"]);
    expect(triggers({ alarm: undefined })).toEqual(["-PT1M"]);
  });
});

test("one occurrence of a changed future can be changed or deleted alone", () => {
  const [event] = eventsOf(
    ics(
      vevent("UID:a", "SUMMARY:a", "DTSTART:20260105T080000Z", "RRULE:FREQ=DAILY;COUNT=3"),
      vevent(
        "UID:a",
        "SUMMARY:b",
        "RECURRENCE-ID;RANGE=THISANDFUTURE:20260106T080000Z",
        "DTSTART:20260106T100000Z",
      ),
    ),
  );
  expect(agenda(one(event, 1, { summary: "c" }))).toEqual([
    "2026-01-05T08:00 a",
    "2026-01-06T10:00 c",
    "2026-01-07T10:00 b",
  ]);
  expect(agenda(one(event, 2, { summary: "c" }))).toEqual([
    "2026-01-05T08:00 a",
    "2026-01-06T10:00 b",
    "2026-01-07T10:00 c",
  ]);
  expect(agenda(deleteOccurrence(nth(event, 1)))).toEqual(["2026-01-05T08:00 a", "2026-01-07T10:00 b"]);
});

test("a day of a whole-day event with an hourly rule can be deleted", () => {
  const event = eventOf("DTSTART;VALUE=DATE:20260105", "RRULE:FREQ=HOURLY;INTERVAL=30;COUNT=3");
  expect(starts(deleteOccurrence(nth(event, 1)))).toEqual(["2026-01-05", "2026-01-07"]);
});

test("deleting the only occurrence leaves nothing", () => {
  expect(deleteOccurrence(nth(createEvent(form()), 0))).toBeUndefined();
  expect(deleteOccurrence(nth(eventOf("DTSTART:20260105", "RRULE:FREQ=DAILY;COUNT=1"), 0))).toBeUndefined();
});

test("a copy has a UID of its own, the same each time, on all its components", () => {
  const copy = copyEvent(choir(), { summarySuffix: " (copy)" });
  expect(copy.uid).toBe(copyEvent(choir()).uid);
  expect(copy.uid).not.toBe(copyEvent(all(choir(), 0, { notes: "" })).uid);
  const events = eventsOf(writeResource(copy));
  expect(events.map(({ uid }) => uid)).toEqual([copy.uid]);
  expect(agenda(events)).toEqual(agenda(choir()).map((line) => `${line} (copy)`));
});
