import { describe, expect, test } from "vitest";
import { alarmsBetween, overdueAlarms, searchEvents } from "../../../demos/scheduler/calendar/index.js";
import { eventOf, eventsOf, ics, inZone, RICH_ICS, startOf, valarm, vevent } from "./files.js";

inZone("Europe/Berlin");

describe("alarms", () => {
  const twice = ["DTSTART;TZID=Europe/Berlin:20260329T090000", "DURATION:PT1H", "RRULE:FREQ=WEEKLY;COUNT=2"];
  const due = (event, from = "2026", to = "2027") =>
    alarmsBetween([event], new Date(from), new Date(to)).map(({ at }) => at.toISOString().slice(5, 16));

  test.each([
    [["TRIGGER:-PT15M"], ["03-29T06:45", "04-05T06:45"]],
    [["TRIGGER:-P1D"], ["03-28T08:00", "04-04T07:00"]],
    [["TRIGGER;RELATED=END:PT0S"], ["03-29T08:00", "04-05T08:00"]],
    [["TRIGGER;VALUE=DATE-TIME:20260301T120000Z"], ["03-01T12:00"]],
    [
      ["TRIGGER:-PT10M", "REPEAT:1", "DURATION:PT5M"],
      ["03-29T06:50", "03-29T06:55", "04-05T06:50", "04-05T06:55"],
    ],
  ])("%j rings at its times, and in no span beside them", (lines, times) => {
    const event = eventOf(...twice, valarm("ACTION:DISPLAY", ...lines));
    expect(due(event)).toEqual(times);
    for (const time of times) {
      const at = Date.parse(`2026-${time}Z`);
      expect([due(event, at - 1000, at), due(event, at, at + 1), due(event, at + 1, at + 1000)]).toEqual([
        [],
        [time],
        [],
      ]);
    }
  });

  test("a sound and a message at one time ring once, and mail does not ring", () => {
    const alarms = [
      valarm("ACTION:DISPLAY", "TRIGGER:PT0S"),
      valarm("ACTION:AUDIO", "TRIGGER:PT0S"),
      valarm("ACTION:EMAIL", "TRIGGER:-PT1H"),
    ];
    expect(due(eventOf(...twice, ...alarms))).toEqual(["03-29T07:00", "04-05T07:00"]);
    expect(due(eventOf(...twice, "STATUS:CANCELLED", ...alarms))).toEqual([]);
  });

  test.each([
    ["TRIGGER:-PT15M", "03-29T06:44", []],
    ["TRIGGER:-PT15M", "03-29T06:50", ["03-29T06:45"]],
    ["TRIGGER:-PT15M", "03-29T07:01", []],
    ["TRIGGER:-P2W", "03-28T00:00", ["03-15T08:00"]],
    ["TRIGGER;VALUE=DATE-TIME:20260301T120000Z", "03-28T00:00", ["03-01T12:00"]],
  ])("%s is overdue at %s only for the next occurrence that has not begun", (trigger, now, times) => {
    const overdue = overdueAlarms([eventOf(...twice, valarm(trigger))], new Date(`2026-${now}Z`));
    expect(overdue.map(({ at }) => at.toISOString().slice(5, 16))).toEqual(times);
  });

  test("deleted and changed occurrences do not ring with their series", () => {
    expect(due(eventsOf(RICH_ICS)[0])).toEqual(["03-17T17:30", "03-31T16:30", "04-14T16:30"]);
    const ringing = RICH_ICS.replace("SUMMARY:Concert", valarm("TRIGGER:-PT5M").join("\r\n"));
    expect(due(eventsOf(ringing)[0], "2026-04-01", "2026-04-10")).toEqual(["04-08T15:55"]);
  });
});

describe("search", () => {
  const found = (events, query, now = "2026-03-20") =>
    searchEvents(events, query, new Date(now)).map((hit) => `${startOf(hit)} ${hit.summary}`);

  test("wants every word, in any field, case, accent or width", () => {
    const events = [eventOf("DTSTART:20260401", "SUMMARY:Café ｶﾞｲﾄﾞ", "LOCATION:Straße", "DESCRIPTION:a.b")];
    for (const query of ["CAFE", " strasse  a.b ", "ガイド"]) expect(found(events, query)).toHaveLength(1);
    for (const query of ["", "cafe tea", "c.f", "カイト"]) expect(found(events, query)).toEqual([]);
  });

  test("gives the next occurrence that matches, or else the last", () => {
    const events = eventsOf(RICH_ICS);
    expect(found(events, "chor")).toEqual(["2026-03-31T17:00 Chor, groß"]);
    expect(found(events, "concert")).toEqual(["2026-04-08T16:00 Concert"]);
    expect(found(events, "chor", "2030")).toEqual(["2026-04-14T17:00 Chor, groß"]);
  });

  test("lists a changed occurrence beside its series, even one that is over", () => {
    const events = eventsOf(RICH_ICS.replace("Concert", "Chor concert"));
    expect(found(events, "chor")).toEqual(["2026-03-31T17:00 Chor, groß", "2026-04-08T16:00 Chor concert"]);
    expect(found(events, "chor", "2026-04-10")).toEqual([
      "2026-04-14T17:00 Chor, groß",
      "2026-04-08T16:00 Chor concert",
    ]);
  });

  test("lists what comes in order, and then the past backwards", () => {
    const events = eventsOf(
      ics(...[1900, 2500, 2020, 2027].map((year) => vevent("SUMMARY:x", `DTSTART:${year}0101`))),
    );
    expect(found(events, "x").map((line) => line.slice(0, 4))).toEqual(["2027", "2500", "2020", "1900"]);
  });
});
