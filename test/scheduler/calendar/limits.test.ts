import { expect, test } from "vitest";
import { alarmsBetween, readCalendar, writeICalendar } from "../../../demos/scheduler/calendar/index.js";
import { between, eventOf, eventsOf, ics, inZone, starts, valarm, vevent } from "./files.js";

inZone("UTC");

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

test.each([
  ["16500101T000000Z", "FREQ=YEARLY;COUNT=999"],
  ["20260101T000000Z", "FREQ=SECONDLY"],
  ["20260101T000000Z", "FREQ=MINUTELY;BYSECOND=0,30"],
])("of the slow rules in a file, those after the twentieth are reported and kept: %s %s", (start, rule) => {
  const slow = many(22, (index) => ics(vevent(`UID:${index}`, `DTSTART:${start}`, `RRULE:${rule}`)));
  const plain = ics(vevent("UID:plain", "DTSTART:20260101T000000Z", "RRULE:FREQ=MINUTELY;COUNT=3"));
  const { events, problems } = readCalendar(slow.join("") + plain);
  expect(problems).toMatchObject([166, 174].map((line) => ({ line, skipped: false })));
  expect(writeICalendar([events[21]])).toContain(`X-UNREAD-RRULE:${rule}`);
  expect(between(events[22])).toHaveLength(3);
});

test("a rule whose occurrences last for centuries lists those of the last 1,000 days, and its start", () => {
  const event = eventOf("DTSTART:16500101T120000Z", "DURATION:P999999D", "RRULE:FREQ=DAILY");
  const found = starts(event, "2026-01-01", "2026-01-02");
  expect(found).toHaveLength(1002);
  expect([found[0], found.at(-1)]).toEqual(["1650-01-01T12:00", "2026-01-01T12:00"]);
});

test("twenty alarms of an event ring, and the import says so", () => {
  const alarms = many(25, (index) => valarm(`TRIGGER:-PT${index}M`));
  const event = eventOf("DTSTART:20260101T120000Z", ...alarms);
  expect(alarmsBetween([event], new Date("2026-01-01"), new Date("2026-01-02"))).toHaveLength(20);
  expect(readCalendar(writeICalendar([event])).problems).toMatchObject([
    { message: "Only its first 20 alarms ring." },
  ]);
});

test("after fifty changes to all later occurrences, each holds for its own", () => {
  const changes = many(51, (index) =>
    vevent("UID:a", `RECURRENCE-ID;RANGE=THISANDFUTURE:${1971 + index}0101T120000Z`, `SUMMARY:${index + 1}`),
  );
  const series = vevent("UID:a", "DTSTART:19700101T120000Z", "RRULE:FREQ=YEARLY");
  const found = between(eventsOf(ics(series, ...changes)), "2020-01-01", "2023-01-01");
  expect(found.map(({ summary }) => summary)).toEqual(["50", "51", "50"]);
  expect(readCalendar(ics(series, ...changes)).problems).toMatchObject([
    { message: expect.stringContaining("After 50") },
  ]);
});

test("an EXRULE with positions takes back its days in each period", () => {
  const event = eventOf(
    "DTSTART;VALUE=DATE:20260105",
    "RRULE:FREQ=WEEKLY;COUNT=6",
    "EXRULE:FREQ=MONTHLY;BYDAY=MO;BYSETPOS=2",
  );
  expect(starts(event)).toEqual(["2026-01-05", "2026-01-19", "2026-01-26", "2026-02-02"]);
});

test("a zone keeps the offset of rules that ended long ago, whatever rule never matches", () => {
  const observance = (start, from, to, rule) => [
    "BEGIN:STANDARD",
    `DTSTART:${start}T020000`,
    `TZOFFSETFROM:${from}`,
    `TZOFFSETTO:${to}`,
    `RRULE:FREQ=YEARLY;${rule}`,
    "END:STANDARD",
  ];
  const text = ics(
    ["BEGIN:VTIMEZONE", "TZID:Island"],
    observance("00010101", "+0300", "+0300", "BYMONTH=2;BYMONTHDAY=30"),
    observance("19400401", "+0300", "+0400", "UNTIL=19600402T000000Z"),
    observance("19401001", "+0400", "+0300", "UNTIL=19591002T000000Z"),
    "END:VTIMEZONE",
    vevent("DTSTART;TZID=Island:20260110T120000"),
  );
  expect(starts(eventsOf(text))).toEqual(["2026-01-10T08:00"]);
});

test.each([
  ["20240229", "FREQ=YEARLY;SKIP=BACKWARD;COUNT=3", "2024-02-29 2025-02-28 2026-02-28"],
  ["20240229", "FREQ=YEARLY;SKIP=FORWARD;COUNT=3", "2024-02-29 2025-03-01 2026-03-01"],
  ["20240229", "FREQ=YEARLY;SKIP=OMIT;COUNT=2", "2024-02-29 2028-02-29"],
  ["20260131", "FREQ=MONTHLY;SKIP=BACKWARD;COUNT=4", "2026-01-31 2026-02-28 2026-03-31 2026-04-30"],
  ["20260131", "FREQ=MONTHLY;INTERVAL=3;SKIP=FORWARD;COUNT=3", "2026-01-31 2026-05-01 2026-07-31"],
])("from %s, %s is followed", (start, rule, days) => {
  expect(starts(eventOf(`DTSTART:${start}`, `RRULE:RSCALE=GREGORIAN;${rule}`)).join(" ")).toBe(days);
});

test("a rule of another calendar gives no wrong dates, and is reported and kept", () => {
  const { events, problems } = readCalendar(
    ics(vevent("DTSTART:20260217", "RRULE:RSCALE=CHINESE;FREQ=YEARLY")),
  );
  expect(starts(events)).toEqual(["2026-02-17"]);
  expect(problems).toMatchObject([{ line: 3, message: expect.stringContaining('"CHINESE"') }]);
  expect(writeICalendar(events)).toContain("\nRRULE:FREQ=YEARLY;RSCALE=CHINESE");
});
