import { tzOffset } from "@date-fns/tz";
import fc from "fast-check";
import ICAL from "ical.js";
import { describe, expect, test, vi } from "vitest";
import { readCalendar, writeICalendar } from "../../../demos/scheduler/calendar/index.js";
import { civilOf, dayFrom } from "../../../demos/scheduler/calendar/time/civil.js";
import { between, eventOf, eventsOf, ics, inZone, OFFICE_ZONE, SEED, starts, vevent } from "./files.js";

inZone("America/Los_Angeles");

test("day arithmetic agrees with Date", () => {
  fc.assert(
    fc.property(fc.integer({ min: -719_162, max: 2_932_896 }), (day) => {
      const date = new Date(day * 864e5);
      const civil = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, date: date.getUTCDate() };
      expect(civilOf(day)).toEqual(civil);
      expect(dayFrom(civil.year, civil.month, civil.date)).toBe(day);
    }),
    { seed: SEED, numRuns: 3000 },
  );
});

describe.each([
  "Office",
  "OFFICE",
  "Europe/Berlin",
  "europe/berlin",
  '"W. Europe Standard Time"',
  "/mozilla.org/20050126_1/Europe/Berlin",
  '"(UTC+01:00) Amsterdam, Berlin, Bern, Rome"',
  "(GMT+01:00) Amsterdam, Berlin, Bern, Rome",
])("in the zone %s", (tzid) => {
  const at = (time, ...lines) => eventsOf(ics(vevent(`DTSTART;TZID=${tzid}:${time}`, ...lines), OFFICE_ZONE));

  test("a series keeps its hour when summer begins", () => {
    expect(starts(at("20260328T090000", "RRULE:FREQ=DAILY;COUNT=2"))).toEqual([
      "2026-03-28T08:00",
      "2026-03-29T07:00",
    ]);
  });

  test("the repeated hour is its first passing, and the skipped one has the offset before", () => {
    expect(starts(at("20261025T023000"))).toEqual(["2026-10-25T00:30"]);
    expect(starts(at("20260329T023000"))).toEqual(["2026-03-29T01:30"]);
  });

  test("a day of duration follows the clock, and hours do not", () => {
    const hours = (duration) =>
      between(at("20260328T090000", duration)).map(({ start, end }) => (end - start) / 3.6e6);
    expect([...hours("DURATION:P1D"), ...hours("DURATION:PT24H")]).toEqual([23, 24]);
  });
});

test("floating times and days follow the device, also after it has travelled", () => {
  const events = eventsOf(ics(vevent("DTSTART:20261101T013000"), vevent("DTSTART;VALUE=DATE:20261103")));
  expect(starts(events)).toEqual(["2026-11-01T08:30", "2026-11-03"]);
  vi.stubEnv("TZ", "Pacific/Kiritimati");
  expect(starts(events)).toEqual(["2026-10-31T11:30", "2026-11-03"]);
});

test("an unknown zone is reported once and taken as local", () => {
  const lost = (day) => vevent(`DTSTART;TZID=Nowhere:2026010${day}T090000`);
  const { events, problems } = readCalendar(ics(lost(1), lost(2)));
  expect(starts(events)).toEqual(["2026-01-01T17:00", "2026-01-02T17:00"]);
  expect(problems).toEqual([
    { line: 4, skipped: false, message: expect.stringContaining('"Nowhere" is unknown') },
  ]);
});

test("a window cut anywhere loses and doubles nothing around a change of offset", () => {
  const event = eventOf(
    "DTSTART;TZID=Europe/Berlin:20260101T001000",
    "DURATION:PT1S",
    "RRULE:FREQ=MINUTELY;INTERVAL=30",
  );
  for (const day of ["2026-03-28T20:00Z", "2026-10-24T20:00Z"]) {
    const hour = (count) => Date.parse(day) + count * 3.6e6;
    const pieces = Array.from({ length: 24 }, (_, index) =>
      starts(event, hour(index / 2), hour((index + 1) / 2)),
    );
    expect(pieces.flat()).toEqual(starts(event, hour(0), hour(12)));
  }
});

test("two files that mean different zones by one name keep them when written together", () => {
  const file = (uid, zone) =>
    eventsOf(ics(zone, vevent(`UID:${uid}`, "DTSTART;TZID=Office:20260105T090000")));
  const events = [
    ...file("a", OFFICE_ZONE),
    ...file(
      "b",
      OFFICE_ZONE.map((line) => line.replace("+01", "+03")),
    ),
  ];
  expect(starts(eventsOf(writeICalendar(events)))).toEqual(["2026-01-05T06:00", "2026-01-05T08:00"]);
});

test("an unknown zone is not captured by another event's definition", () => {
  const start = "DTSTART;TZID=Office:20260105T090000";
  const events = [eventOf(start), ...eventsOf(ics(OFFICE_ZONE, vevent(start)))];
  expect(starts(eventsOf(writeICalendar(events)))).toEqual(["2026-01-05T08:00", "2026-01-05T17:00"]);
});

test.each([
  "America/New_York",
  "Australia/Lord_Howe",
  "America/Sao_Paulo",
  "Asia/Jerusalem",
  "Africa/Casablanca",
  "Asia/Kolkata",
])("the VTIMEZONE written for %s gives the platform's offsets, to us and to ical.js", (zone) => {
  const event = eventOf(`DTSTART;TZID=${zone}:20040104T120000`, "RRULE:FREQ=DAILY;INTERVAL=5");
  const text = writeICalendar([event]).replaceAll(zone, "Renamed");
  const found = between(eventsOf(text), "2004-01-01", "2038-01-01").map(({ start }) => start);
  expect(found.length).toBeGreaterThan(2400);
  const theirs = new ICAL.Timezone(new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent("vtimezone"));
  for (const start of found.reverse()) {
    const wall = new Date(+start + tzOffset(zone, start) * 60_000).toISOString().slice(0, 19);
    expect(wall.slice(11)).toBe("12:00:00");
    expect(theirs.utcOffset(ICAL.Time.fromDateTimeString(wall)) / 60).toBe(tzOffset(zone, start));
  }
});

test("a written zone's rules go on after its last listed year", () => {
  const event = eventOf("DTSTART;TZID=Europe/London:20260701T120000", "RRULE:FREQ=MONTHLY;INTERVAL=6");
  const events = eventsOf(writeICalendar([event]).replaceAll("Europe/London", "Renamed"));
  expect(starts(events, "2090-01-01", "2091-01-01")).toEqual(["2090-01-01T12:00", "2090-07-01T11:00"]);
});

describe("a label with no VTIMEZONE", () => {
  function read(label) {
    const noon = (month) => vevent(`DTSTART;TZID="${label}":2026${month}15T120000`);
    const { events, problems } = readCalendar(ics(noon("01"), noon("07")));
    return [
      starts(events)
        .map((start) => start.slice(11))
        .join(" "),
      ...problems.map(({ message }) => message),
    ];
  }

  test.each([
    ["(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi", "06:30 06:30"],
    ["(GMT+05.30) Chennai/Kolkata/Mumbai/New Delhi", "06:30 06:30"],
    ["Chennai, Kolkata, Mumbai, New Delhi", "06:30 06:30"],
    ["(UTC+05:45) Kathmandu", "06:15 06:15"],
    ["(UTC+02:00) Kyiv", "10:00 09:00"],
    ["(GMT) Greenwich Mean Time : Dublin, Edinburgh", "12:00 11:00"],
    ["(UTC-07:00) La Paz, Mazatlan", "19:00 19:00"],
    ["(UTC-04:00) Atlantic Time (Canada)", "16:00 15:00"],
    ["(UTC\u221205:00) Eastern Time (US & Canada)", "17:00 16:00"],
    ["(UTC-05:00) Indiana (East)", "17:00 16:00"],
    ["(UTC-08:00) Baja California", "20:00 19:00"],
    ["(UTC-09:00) Alaska", "21:00 20:00"],
    ["(UTC-03:30) Newfoundland", "15:30 14:30"],
    ["(UTC) Coordinated Universal Time", "12:00 12:00"],
    ["UTC+05:30", "06:30 06:30"],
  ])("%s is that zone", (label, times) => expect(read(label)).toEqual([times]));

  test.each([
    ["(UTC+05:30) Sri Jayawardenepura", "06:30 06:30"],
    ["(UTC+03:00) Москва", "09:00 09:00"],
    ["GMT -0300 (Standard)", "15:00 15:00"],
    ["+05:30", "06:30 06:30"],
  ])("%s has the offset that it states, and is reported", (label, times) => {
    expect(read(label)).toEqual([times, expect.stringContaining("the offset that it states")]);
  });
});
