import { describe, expect, test } from "vitest";
import { alarmsBetween, writeVCalendar } from "../../../demos/scheduler/calendar/index.js";
import { between, eventOf, eventsOf, inZone, startOf, starts, vcs, vevent } from "./files.js";

const SUMMER = "DAYLIGHT:TRUE;+02;20260329T010000Z;20261025T010000Z;;";
const read = (head, start, end, ...lines) =>
  eventsOf(vcs(head, vevent(`DTSTART:2026${start}Z`, `DTEND:2026${end}Z`, ...lines)));
const spans = (events) =>
  between(events).map((one) => `${startOf(one)} ${Math.round((one.end - one.start) / 864e5)}`);

describe.each(["Europe/Berlin", "America/Los_Angeles"])("on a device in %s", (zone) => {
  inZone(zone);

  describe.each([
    ["no zone", []],
    ["TZ alone", ["TZ:+01"]],
    ["the TZ of summer", ["TZ:+02"]],
    ["another year's DAYLIGHT", ["TZ:+01", SUMMER.replaceAll("2026", "2024")]],
    ["TZ and DAYLIGHT", ["TZ:+01", SUMMER]],
  ])("with %s", (_, head) => {
    test.each([
      ["0109T230000", "0110T225900", "2026-01-10 1"],
      ["0714T220000", "0715T215959", "2026-07-15 1"],
      ["0714T220000", "0717T215900", "2026-07-15 3"],
      ["0328T230000", "0329T215900", "2026-03-29 1"],
      ["1024T220000", "1025T225900", "2026-10-25 1"],
      ["1022T220000", "1027T225959", "2026-10-23 5"],
    ])("%s to %s in UTC is whole days", (start, end, span) => {
      expect(spans(read(head, start, end))).toEqual([span]);
    });

    test("a series of them keeps its exceptions, its end and its alarm across summer time", () => {
      const lines = ["RRULE:D1 20260331T215900Z", "EXDATE:20260329T220000Z", "AALARM:20260327T220000Z"];
      const events = read(head, "0327T230000", "0328T225900", ...lines);
      expect(starts(events)).toEqual(["2026-03-28", "2026-03-29", "2026-03-31"]);
      const [first] = alarmsBetween(events, new Date("2026-03-01"), new Date("2026-04-01"));
      expect(first.at).toEqual(new Date("2026-03-27T23:00"));
    });

    test.each(["X-ALLDAY:1", "X-EPOCAGENDAENTRYTYPE:ANNIVERSARY"])("%s in summer is on its day", (flag) => {
      expect(spans(read(head, "0714T220000", "0714T220000", flag))).toEqual(["2026-07-15 1"]);
    });
  });

  test.each([
    ["0715T040000", "0716T035900"],
    ["0714T183000", "0715T182900"],
    ["0714T110000", "0715T105900"],
    ["0715T000000", "0715T235900"],
  ])("%s to %s from anywhere is that day", (start, end) => {
    expect(spans(read([], start, end))).toEqual(["2026-07-15 1"]);
  });

  test.each([
    [["TZ:+01"], "0110T080000", "0111T075900"],
    [["TZ:+01", SUMMER], "0714T230000", "0715T225900"],
    [[], "0715T000000", "0715T225900"],
    [[], "0715T090000", "0716T090000"],
  ])("with %j, %s to %s keeps its times", (head, start, end) => {
    expect(between(read(head, start, end))).toMatchObject([{ allDay: false }]);
  });

  test("a timed event that is a minute short of a day is exported so that it stays timed", () => {
    const event = eventOf("DTSTART:20260714T220000Z", "DTEND:20260715T215900Z");
    expect(starts(eventsOf(writeVCalendar([event]).text))).toEqual(["2026-07-14T22:00"]);
  });
});
