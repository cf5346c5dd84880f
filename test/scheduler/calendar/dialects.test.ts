import { describe, expect, test } from "vitest";
import {
  changeAll,
  fieldsOf,
  readCalendar,
  writeICalendar,
} from "../../../demos/scheduler/calendar/index.js";
import { between, eventOf, eventsOf, ics, inZone, starts, vcs, vevent } from "./files.js";

describe("vCalendar", () => {
  inZone("UTC");

  test.each([
    ["stands in the event", [], ["VERSION:1.0"]],
    ["is the program's own", ["VERSION:5.0"], []],
    ["is missing", [], []],
  ])("is known when VERSION %s", (_, head, inner) => {
    const event = vevent(inner, "DTSTART:20260110T090000", "RRULE:D2 #2");
    const { events, problems } = readCalendar(
      ["BEGIN:VCALENDAR", ...head, ...event, "END:VCALENDAR"].join("\n"),
    );
    expect(starts(events)).toEqual(["2026-01-10T09:00", "2026-01-12T09:00"]);
    expect(problems).toEqual([]);
    expect(writeICalendar(events).match(/VERSION:.*/g)).toEqual(["VERSION:2.0"]);
  });

  test("a TZ that no zone has is reported, and does not bend a series", () => {
    const { events, problems } = readCalendar(
      vcs(
        "TZ:+0137",
        "DAYLIGHT:TRUE;+02;20260329T010000Z;20261025T010000Z;;",
        vevent("DTSTART:20261010T080000Z", "RRULE:MD1 #2"),
      ),
    );
    expect(starts(events)).toEqual(["2026-10-10T08:00", "2026-11-10T08:00"]);
    expect(problems).toMatchObject([{ line: 3, skipped: false }]);
  });

  test("a soft break at the end of a value does not swallow the start", () => {
    const events = eventsOf(
      vcs(vevent("SUMMARY;ENCODING=QUOTED-PRINTABLE:Fair=", "DTSTART:20260110T090000")),
    );
    expect(between(events)).toMatchObject([{ summary: "Fair", start: new Date("2026-01-10T09:00Z") }]);
  });

  test("text that claims to be BASE64 and is not keeps its spaces", () => {
    const { events, problems } = readCalendar(
      vcs(
        vevent("DTSTART:20260110T090000", "DESCRIPTION;ENCODING=b:Meet at the pier, please", "SUMMARY:Row"),
      ),
    );
    expect(between(events)).toMatchObject([{ notes: "Meet at the pier, please" }]);
    expect(problems).toMatchObject([{ line: 5, skipped: false }]);
  });

  test("#n counts occurrences, and a fifth weekday that a month lacks is none", () => {
    const ruled = (rule) => starts(eventsOf(vcs(vevent("DTSTART:20260130T090000", `RRULE:${rule}`))));
    expect(ruled("W1 TU FR #3")).toEqual(["2026-01-30T09:00", "2026-02-03T09:00", "2026-02-06T09:00"]);
    expect(ruled("MP1 5+ FR #2")).toEqual(["2026-01-30T09:00", "2026-05-29T09:00"]);
  });
});

describe.each([
  ["Europe/Berlin", "20260714T220000Z"],
  ["Australia/Sydney", "20260714T140000Z"],
  ["America/New_York", "20260715T040000Z"],
])("in %s, a series of whole days", (zone, midnight) => {
  inZone(zone);
  const until = (end) => eventOf("DTSTART;VALUE=DATE:20260714", `RRULE:FREQ=DAILY;UNTIL=${end}`);

  test("has the day whose midnight ends it, as Exchange writes it", () => {
    expect(starts(until(midnight))).toEqual(["2026-07-14", "2026-07-15"]);
  });

  test.each(["20260714T220000Z", "20260714T110000Z", "20260715T070000Z"])(
    "has it if the midnight %s is another zone's",
    (end) => {
      expect(starts(until(end))).toEqual(["2026-07-14", "2026-07-15"]);
    },
  );

  test("keeps that day when its title changes", () => {
    const [first] = between(until(midnight));
    const changed = changeAll(first, { ...fieldsOf(first), summary: "Bins" }, new Date("2026-01-01"));
    expect(starts(changed)).toEqual(["2026-07-14", "2026-07-15"]);
  });

  test("keeps its last day when it moves", () => {
    const [first] = between(
      eventOf("DTSTART;VALUE=DATE:20260712", `RRULE:FREQ=DAILY;INTERVAL=3;UNTIL=${midnight}`),
    );
    const fields = fieldsOf(first);
    const later = (date) => new Date(date.getFullYear(), date.getMonth(), date.getDate() + 1);
    const changed = changeAll(first, { ...fields, start: later(fields.start), end: later(fields.end) });
    expect(starts(changed)).toEqual(["2026-07-13", "2026-07-16"]);
  });

  test("gains no day from an end just before midnight in UTC", () => {
    expect(starts(until("20260715T235959Z"))).toEqual(["2026-07-14", "2026-07-15"]);
  });
});

test("a revision that did not raise SEQUENCE replaces the earlier one", () => {
  const revision = (modified, notes) =>
    vevent(
      "UID:a",
      "SUMMARY:Tea",
      "DTSTART:20260110T090000Z",
      `LAST-MODIFIED:${modified}`,
      `DESCRIPTION:${notes}`,
    );
  const events = eventsOf(ics(revision("20260102T000000Z", "new"), revision("20260101T000000Z", "old")));
  expect(between(events)).toMatchObject([{ notes: "new" }]);
});
