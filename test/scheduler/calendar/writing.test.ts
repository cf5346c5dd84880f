import fc from "fast-check";
import ICAL from "ical.js";
import { describe, expect, test } from "vitest";
import {
  createEvent,
  readCalendar,
  sameEvent,
  writeICalendar,
  writeResource,
  writeVCalendar,
} from "../../../demos/scheduler/calendar/index.js";
import { formFields } from "./arbitraries.js";
import {
  agenda,
  between,
  eventOf,
  eventsOf,
  inZone,
  RICH_ICS,
  RICH_VCS,
  SEED,
  starts,
  utf8,
} from "./files.js";

const runs = { seed: SEED, numRuns: Number(process.env.CALENDAR_RUNS ?? 60) };
const unfolded = (text) => text.replaceAll("\r\n ", "").split("\r\n");
const shown = (events) =>
  between(events, "2026-01-01", "2029-01-01").map(({ start, end, allDay, summary, notes, hasAlarm }) =>
    [+start, +end, allDay, summary, notes, hasAlarm].join(),
  );

describe.each(["UTC", "America/New_York", "Australia/Sydney"])("in %s, an event from a form", (zone) => {
  inZone(zone);

  test("comes back from iCalendar as it was, and ical.js reads the same", () => {
    fc.assert(
      fc.property(formFields, (fields) => {
        const event = createEvent(fields, { uid: "a/b, c" });
        const text = writeResource(event);
        expect(text.split("\r\n").filter((line) => utf8(line).length > 75 || !line.isWellFormed())).toEqual(
          [],
        );
        const { events, problems } = readCalendar(text);
        expect(problems).toEqual([]);
        expect(events).toMatchObject([{ uid: event.uid, components: event.components }]);
        const theirs = new ICAL.Event(new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent("vevent"));
        expect([theirs.summary, theirs.startDate.toJSDate()]).toEqual([fields.summary, fields.start]);
      }),
      runs,
    );
  });

  test("comes back from vCalendar with the same occurrences", () => {
    fc.assert(
      fc.property(formFields, (fields) => {
        const event = createEvent(fields, { uid: "a" });
        const { text, losses } = writeVCalendar([event]);
        expect(text).toMatch(/^([ -~]{0,76}\r\n)+$/);
        const { events, problems } = readCalendar(text);
        expect([...losses, ...problems]).toEqual([]);
        expect(shown(events)).toEqual(shown(event));
      }),
      runs,
    );
  });
});

describe("what is not understood", () => {
  inZone("Europe/London");
  const all = (text) => {
    const { events, others } = readCalendar(text);
    return JSON.parse(JSON.stringify([...events, ...others]));
  };

  test("survives storage and iCalendar, line for line", () => {
    const lines = unfolded(RICH_ICS).filter((line) => !line.startsWith("PRODID"));
    expect(unfolded(writeICalendar(all(RICH_ICS)))).toEqual(expect.arrayContaining(lines));
  });

  test("survives the way from vCalendar through iCalendar and back", () => {
    const { text, losses } = writeVCalendar(all(writeICalendar(all(RICH_VCS))));
    const kept = RICH_VCS.split("\r\n").filter((line) => /^(CATEGORIES|ATTENDEE|STATUS|X-|RRULE)/.test(line));
    expect(text.split("\r\n")).toEqual(
      expect.arrayContaining([...kept, "AALARM;TYPE=X-EPOCSOUND:20260314T084500Z;;;bell"]),
    );
    expect(losses).toEqual([]);
    expect(agenda(all(text))).toEqual(agenda(all(RICH_VCS)));
  });

  test("survives vCalendar if it is a property, and is reported if it is not", () => {
    const { text, losses } = writeVCalendar(all(RICH_ICS));
    expect(shown(all(text))).toEqual(shown(all(RICH_ICS)));
    const kept = unfolded(RICH_ICS).filter((line) => /^(ATTENDEE|X-COLOUR|X-WR|DUE)/.test(line));
    expect(unfolded(writeICalendar(all(text)))).toEqual(expect.arrayContaining(kept));
    expect(losses).toEqual([
      { uid: "choir", summary: "Chor, groß", message: "Changed occurrences become events of their own." },
      { uid: "choir", summary: "Chor, groß", message: "Its X-SEATING is left out." },
    ]);
  });

  test("a resource has no bare comma in unknown text, and does not mix days with times", () => {
    const lines = [
      "DTEND;VALUE=DATE:20260106",
      "RRULE:FREQ=DAILY",
      "EXDATE;VALUE=DATE:20260107",
      "X-TAGS:a,b\\,c",
    ];
    expect(unfolded(writeResource(eventOf("DTSTART:20260105T090000Z", ...lines)))).toEqual(
      expect.arrayContaining(["DTEND:20260106T000000Z", "EXDATE:20260107T090000Z", "X-TAGS:a\\,b\\,c"]),
    );
  });

  test("a resource is the same event after another program has rewritten it", () => {
    const [event] = all(RICH_ICS);
    const calendar = new ICAL.Component(ICAL.parse(writeResource(event)));
    for (const component of calendar.getAllSubcomponents()) component.jCal[1].reverse();
    expect(sameEvent(event, all(calendar.toString())[0])).toBe(true);
    expect(sameEvent(event, all(calendar.toString().replace("green", "blue"))[0])).toBe(false);
  });
});

describe("vCalendar", () => {
  inZone("Asia/Tokyo");

  test.each([
    ["FREQ=WEEKLY;INTERVAL=2", "W2 MO #0"],
    ["FREQ=WEEKLY;BYDAY=MO,TH;COUNT=4", "W1 MO TH 20260115T140000Z"],
    ["FREQ=MONTHLY;BYDAY=1MO,-1FR", "MP1 1- FR 1+ MO #0"],
    ["FREQ=MONTHLY;BYMONTHDAY=-2,5", "MD1 2- 5 #0"],
    ["FREQ=YEARLY;COUNT=3", "YM1 1 #3"],
    ["FREQ=YEARLY;BYMONTH=1;BYDAY=1MO", "MP12 1+ MO #0"],
    ["FREQ=YEARLY;BYYEARDAY=5,200", "YD1 5 200 #0"],
    ["FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=1;COUNT=30", undefined],
    ["FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,MO;WKST=SU;COUNT=9", undefined],
  ])("writes %s as %s", (rule, expected) => {
    const event = eventOf("DTSTART;TZID=America/New_York:20260105T090000", `RRULE:${rule}`);
    const { text, losses } = writeVCalendar([event]);
    expect(/^RRULE:(.*)/m.exec(text)?.[1]).toBe(expected);
    expect(losses).toHaveLength(expected ? 0 : 1);
    expect(starts(eventsOf(text), "2026", "2038")).toEqual(starts(event, "2026", "2038"));
  });

  test("holds series in several zones, and floating ones", () => {
    const forms = [
      ";TZID=Europe/Paris:20260105T090000",
      ";TZID=America/Lima:20260105T090000",
      ":20260105T090000",
      ":20260105T090000Z",
    ];
    const events = forms.map((start, index) => ({
      ...eventOf(`DTSTART${start}`, "RRULE:FREQ=MONTHLY;COUNT=9"),
      uid: `u${index}`,
    }));
    expect(starts(eventsOf(writeVCalendar(events).text))).toEqual(starts(events));
  });

  test("with no events is still a calendar", () => {
    expect(readCalendar(writeVCalendar([]).text)).toEqual({ events: [], others: [], problems: [] });
  });
});
