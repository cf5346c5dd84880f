import fc from "fast-check";
import { expect, test } from "vitest";
import {
  changeAll,
  changeOccurrence,
  deleteOccurrence,
  fieldsOf,
  occurrencesBetween,
  readCalendar,
  writeResource,
} from "../../demos/scheduler/calendar/index.js";
import { mergeEvents } from "../../demos/scheduler/store/merge-events.js";

const eventOf = (...lines) =>
  readCalendar(
    [
      "BEGIN:VCALENDAR",
      "VERSION:2.0",
      "BEGIN:VEVENT",
      "UID:a",
      "SUMMARY:a",
      ...lines,
      "END:VEVENT",
      "END:VCALENDAR",
    ].join("\r\n"),
  ).events[0];
const occurrencesOf = (event) => occurrencesBetween([event], new Date(2025, 0, 1), new Date(2026, 0, 1));
const shown = (event) =>
  occurrencesOf(event).map((occurrence) => ({ ...fieldsOf(occurrence), key: occurrence.key }));

const SERIES = [
  ["DTSTART;TZID=Europe/Berlin:20250310T090000", "DURATION:PT1H", "RRULE:FREQ=WEEKLY;COUNT=8"],
  ["DTSTART:20250131T090000Z", "DTEND:20250131T103000Z", "RRULE:FREQ=MONTHLY;COUNT=7"],
  ["DTSTART:20250327T220000", "DTEND:20250328T010000", "RRULE:FREQ=DAILY;COUNT=8"],
  ["DTSTART;VALUE=DATE:20250310", "RRULE:FREQ=WEEKLY;BYDAY=MO,TH;COUNT=8"],
].map((lines) => eventOf(...lines));

const TWO_DAYS = 48 * 3_600_000;
const CHANGES = {
  summary: () => ({ summary: "b" }),
  notes: () => ({ notes: "n" }),
  time: ({ start, end }) => ({ start: new Date(+start + TWO_DAYS), end: new Date(+end + TWO_DAYS) }),
};

/** An edit is of one field of an occurrence, of the alarm of all, or the deletion of an occurrence. */
function applied(event, edits, keys) {
  return edits.reduce((current, [index, what]) => {
    const occurrence = occurrencesOf(current).find(({ key }) => key === keys[index]);
    const fields = fieldsOf(occurrence);
    if (what === "delete") return deleteOccurrence(occurrence);
    if (what === "alarm") return changeAll(occurrence, { ...fields, alarm: 5 });
    return changeOccurrence(occurrence, { ...fields, ...CHANGES[what](fields) });
  }, event);
}

test("edits that do not overlap merge to what making them in turn gives", () => {
  const edits = [
    [0, "alarm"],
    ...[1, 2, 3].flatMap((index) => Object.keys(CHANGES).map((field) => [index, field])),
    ...[4, 5, 6].map((index) => [index, "delete"]),
  ];
  const owners = fc.array(fc.constantFrom("base", "mine", "theirs", "nobody"), {
    minLength: edits.length,
    maxLength: edits.length,
  });
  fc.assert(
    fc.property(fc.constantFrom(...SERIES), owners, (series, owner) => {
      const keys = occurrencesOf(series).map(({ key }) => key);
      const by = (name, event) =>
        applied(
          event,
          edits.filter((_, index) => owner[index] === name),
          keys,
        );
      const base = by("base", series);
      const { event, conflicts } = mergeEvents(base, by("mine", base), by("theirs", base));
      const [received] = readCalendar(writeResource(event)).events;
      expect([shown(received), conflicts]).toEqual([shown(by("theirs", by("mine", base))), []]);
    }),
    { seed: 15, numRuns: 150 },
  );
});

test("two answers to an invitation, added dates and unknown properties are merged", () => {
  const version = (first, second, ...more) =>
    eventOf(
      "DTSTART:20250310T090000",
      `ATTENDEE;PARTSTAT=${first}:mailto:a@example.test`,
      `ATTENDEE;PARTSTAT=${second}:mailto:b@example.test`,
      ...more,
    );
  const { event } = mergeEvents(
    version("TENTATIVE", "TENTATIVE"),
    version("ACCEPTED", "TENTATIVE", "RDATE:20250311T090000", "X-MOOD:calm"),
    version("TENTATIVE", "DECLINED", "RDATE:20250312T090000", "LOCATION:Hall"),
  );
  expect(
    writeResource(event)
      .match(/ACCEPTED|DECLINED|TENTATIVE|calm|Hall/g)
      .sort(),
  ).toEqual(["ACCEPTED", "DECLINED", "Hall", "calm"]);
  expect(occurrencesOf(event).map(({ start }) => start.getDate())).toEqual([10, 11, 12]);
});

test.each([
  [
    "two new times",
    ["DTSTART:20250310T100000", "RRULE:FREQ=DAILY"],
    ["DTSTART:20250310T110000", "RRULE:FREQ=DAILY"],
  ],
  [
    "a deleted day, in a daily series that was moved by a day",
    ["DTSTART:20250311T090000", "RRULE:FREQ=DAILY"],
    ["DTSTART:20250310T090000", "RRULE:FREQ=DAILY", "EXDATE:20250315T090000"],
  ],
  [
    "an added date, in a series that was moved",
    ["DTSTART:20250310T100000", "RRULE:FREQ=DAILY"],
    ["DTSTART:20250310T090000", "RRULE:FREQ=DAILY", "RDATE:20250301T090000"],
  ],
  [
    "a rule that names the old day, and a new day",
    ["DTSTART:20250311T090000", "RRULE:FREQ=DAILY"],
    ["DTSTART:20250310T090000", "RRULE:FREQ=WEEKLY;BYDAY=MO"],
  ],
])("there is no guess at %s", (_name, mine, theirs) => {
  const base = eventOf("DTSTART:20250310T090000", "RRULE:FREQ=DAILY");
  expect(mergeEvents(base, eventOf(...mine), eventOf(...theirs))).toBeUndefined();
  expect(mergeEvents(base, eventOf(...theirs), eventOf(...mine))).toBeUndefined();
});
