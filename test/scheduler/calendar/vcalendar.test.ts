import { describe, expect, test } from "vitest";
import {
  alarmsBetween,
  readCalendar,
  summaryOf,
  writeICalendar,
} from "../../../demos/scheduler/calendar/index.js";
import { agenda, between, eventsOf, inZone, raw, RICH_VCS, starts, vcs, vevent } from "./files.js";

inZone("UTC");

const entry = (...lines) => eventsOf(vcs(vevent(...lines)));

test.each([
  ["D2 #3", "01-10 01-12 01-14"],
  ["D1 20260111T090000", "01-10 01-11"],
  ["D1 20260111T085959", "01-10"],
  ["D1 20260111", "01-10 01-11"],
  ["D1 20260111T000000", "01-10 01-11"],
  ["D1 #9 20260111T090000Z", "01-10 01-11"],
  ["D1 #2 20270111T090000", "01-10 01-11"],
  ["W20 #0", "01-10 05-30 10-17"],
  ["w2 mo sa$ #3", "01-10 01-19 01-24"],
  ["MP1 2+ SA #2", "01-10 02-14"],
  ["MP1 #2", "01-10 02-14"],
  ["MP1 2+ 1- SA 1+ SU MO #5", "01-10 01-31 02-01 02-02 02-14"],
  ["MD6 #0", "01-10 07-10"],
  ["MD1 10+ 3- LD #4", "01-10 01-29 01-31 02-10"],
  ["YM1 1 6 #0", "01-10 06-10"],
  ["YM1 1 6 MP1 2+ SA #0", "01-10 06-13"],
  ["YD1 10 100 #0", "01-10 04-10"],
  ["D1 0900 1700 #3", "01-10 01-10 01-11"],
])("the rule %s", (rule, expected) => {
  const { events, problems } = readCalendar(vcs(vevent("DTSTART:20260110T090000", `RRULE:${rule}`)));
  expect(
    starts(events, "2026-01-01", "2027-01-01")
      .map((start) => start.slice(5, 10))
      .join(" "),
  ).toBe(expected);
  expect(problems).toEqual([]);
});

test("a bare YD1 keeps its date in a leap year", () => {
  expect(starts(entry("DTSTART:20270601T090000", "RRULE:YD1 #2"))).toEqual([
    "2027-06-01T09:00",
    "2028-06-01T09:00",
  ]);
});

test.each([
  ["W1", 2, "twice"],
  ["W1 XX #0", 1, "no rule"],
  ["D1 #5 M10 #6", 1, "no rule"],
  ["MD1 32 #0", 1, "BYMONTHDAY"],
])("the rule %s is reported", (rule, count, words) => {
  const { events, problems } = readCalendar(vcs(vevent("DTSTART:20260110T090000", `RRULE:${rule}`)));
  expect(between(events)).toHaveLength(count);
  expect(problems).toEqual([{ line: 5, skipped: false, message: expect.stringContaining(words) }]);
});

test.each([
  [";CHARSET=SJIS;ENCODING=QUOTED-PRINTABLE:=\r\n=89=EF=8B=\r\nc", "会議"],
  [";CHARSET=SHIFT_JIS:\x97\x5c\x92\xe8", "予定"],
  [";CHARSET=ISO-2022-JP:\x1b$B2q5D\x1b(B", "会議"],
  [";CHARSET=KOI8-R;QUOTED-PRINTABLE:=FE=C1=CA", "Чай"],
  [";CHARSET=windows-1252;ENCODING=QUOTED-PRINTABLE:5 =80", "5 €"],
  [";CHARSET=latin1;ENCODING=QUOTED-PRINTABLE:K=e4se = 5%=", "Käse = 5%"],
  [";ENCODING=QUOTED-PRINTABLE:a=\r\n b=0D=0A=\r\n\r\nCLASS:PUBLIC", "a b\n"],
  [";ENCODING=BASE64;CHARSET=UTF-8:\r\n Q2Fm\r\n w6k=\r\n", "Café"],
  [":Tea\r\n time", "Tea time"],
  [":a\\;b, C:\\new", "a;b, C:\\new"],
])("SUMMARY%j", async (rest, expected) => {
  const { events, problems } = await readCalendar(
    raw(vcs(vevent("DTSTART:20260110T090000", `SUMMARY${rest}`))),
  );
  expect(events.map(summaryOf)).toEqual([expected]);
  expect(problems).toEqual([]);
});

test("Outlook's folds add no space", () => {
  const text = vcs(
    "PRODID:-//Microsoft Corporation//Outlook",
    vevent("DTSTART:20260110T090000", "SUMMARY:Te", " a"),
  );
  expect(eventsOf(text).map(summaryOf)).toEqual(["Tea"]);
});

test("empty values mean nothing, and a description and an end stand in for a title and a start", () => {
  const text = vcs(
    vevent(
      "SUMMARY:",
      "DESCRIPTION:Call",
      "DTSTART:",
      "DTEND:20260110T090000",
      "RRULE:",
      "AALARM:;;;",
      "EXDATE:",
    ),
  );
  const { events, problems } = readCalendar(text);
  expect(between(events)).toMatchObject([
    { summary: "Call", start: new Date("2026-01-10T09:00Z"), hasAlarm: false },
  ]);
  expect(problems).toEqual([]);
});

describe("TZ and DAYLIGHT", () => {
  const local = (head, ...times) =>
    starts(eventsOf(vcs(head, ...times.map((time) => vevent(`DTSTART:${time}`)))));

  test("convert local times, and leave UTC alone", () => {
    const head = ["TZ:-05", "DAYLIGHT:TRUE;-04;20260308T020000;20261101T020000;EST;EDT"];
    expect(local(head, "20260307T090000", "20260308T090000", "20260601T090000Z", "20261101T090000")).toEqual([
      "2026-03-07T14:00",
      "2026-03-08T13:00",
      "2026-06-01T09:00",
      "2026-11-01T14:00",
    ]);
    expect(local(["TZ:+05:30", "DAYLIGHT:FALSE"], "19950601T090000")).toEqual(["1995-06-01T03:30"]);
  });

  test("may end the summer before they start it", () => {
    const head = ["TZ:+10", "DAYLIGHT:TRUE;+11;20261004T020000;20260405T030000;;"];
    expect(local(head, "20260101T120000", "20260601T120000", "20261201T120000")).toEqual([
      "2026-01-01T01:00",
      "2026-06-01T02:00",
      "2026-12-01T01:00",
    ]);
  });

  test("keep a series at its local hour and weekday, though its start is in UTC", () => {
    const head = ["TZ:+01", "DAYLIGHT:TRUE;+02;20260329T010000Z;20261025T010000Z;;"];
    const events = eventsOf(vcs(head, vevent("DTSTART:20260322T233000Z", "RRULE:W1 MO #2")));
    expect(starts(events)).toEqual(["2026-03-22T23:30", "2026-03-29T22:30"]);
  });
});

test.each([
  [["DTSTART:20260110T000000", "DTEND:20260110T235959"], 1],
  [["DTSTART:20260110T000000", "DTEND:20260111T240000"], 2],
  [["DTSTART:20260110T000000", "DTEND:20260110T000000"], 1],
  [["DTSTART:20260110T000000"], 1],
  [["TZ:+01", "DTSTART:20260109T230000Z", "X-EPOCAGENDAENTRYTYPE:ANNIVERSARY"], 1],
  [["TZ:+09:00", "DTSTART:20260109T150000Z", "DTEND:20260112T150000Z", "X-DCM-ALLDAY:1"], 3],
  [["DTSTART:20260109T230000Z", "DTEND:20260110T225900Z", "X-ALLDAY:TRUE"], 1],
])("%j is whole days", (lines, days) => {
  const start = new Date("2026-01-10");
  expect(between(entry(...lines))).toMatchObject([
    { allDay: true, start, end: new Date(+start + days * 864e5) },
  ]);
});

test("exceptions may be days, and a changed occurrence may be listed among them", () => {
  const series = vevent(
    "UID:1",
    "DTSTART:20260110T090000",
    "RRULE:D1 #4",
    "EXDATE:20260111T000000;20260112T090000",
  );
  const changed = vevent("UID:1", "X-RECURRENCE-ID:20260112T090000", "DTSTART:20260112T150000");
  expect(starts(eventsOf(vcs(series, changed)))).toEqual([
    "2026-01-10T09:00",
    "2026-01-12T15:00",
    "2026-01-13T09:00",
  ]);
});

test("an entry becomes iCalendar, and its alarm rings for each occurrence", () => {
  const events = eventsOf(RICH_VCS);
  expect(agenda(events)).toEqual(["2026-03-14T09:00 Café round", "2026-05-09T08:00 Café round"]);
  const alarms = alarmsBetween(events, new Date("2026-01-01"), new Date("2027-01-01"));
  expect(alarms.map(({ at }) => at)).toEqual([new Date("2026-03-14T08:45Z"), new Date("2026-05-09T07:45Z")]);
  expect(writeICalendar(events).split("\r\n")).toEqual(
    expect.arrayContaining([
      "DESCRIPTION:One\\nTwo",
      "CATEGORIES:PERSONAL,MEETING",
      "X-VCAL-STATUS:NEEDS ACTION",
      "DTSTAMP:19700101T000000Z",
    ]),
  );
});
