import fc from "fast-check";
import { expect, test } from "vitest";
import {
  alarmsBetween,
  CalendarError,
  changeAll,
  changeOccurrence,
  deleteOccurrence,
  fieldsOf,
  readCalendar,
  searchEvents,
  writeICalendar,
  writeVCalendar,
} from "../../../demos/scheduler/calendar/index.js";
import { between, inZone, raw, RICH_ICS, RICH_VCS, SEED, utf8 } from "./files.js";

inZone("America/Sao_Paulo");

const FRAGMENTS = [
  ...'\r\n| |=|=\r\n|;|:|,|"|\\|-|/|0|9|Z|\xff|\x82|\0|;CHARSET=SJIS|;QUOTED-PRINTABLE|;ENCODING=BASE64|;VALUE=DATE|;TZID=Asia/Tokyo| #0'.split(
    "|",
  ),
  ...[
    "BEGIN:VEVENT",
    "END:VEVENT",
    "BEGIN:VALARM",
    "BEGIN:VCALENDAR",
    "END:VCALENDAR",
    "VERSION:1.0",
    "UID:choir",
    "RRULE:FREQ=HOURLY;INTERVAL=77;COUNT=99999999999",
    "RRULE:YD1 366 #0",
    "EXRULE:FREQ=DAILY;BYDAY=TU",
    "RDATE;VALUE=PERIOD:20260601T000000Z/P9D",
    "RECURRENCE-ID;RANGE=THISANDFUTURE:20260331T170000Z",
    "DTSTART:00010101T000000",
    "DTSTART:99991231T240000",
    "DTEND:99991231T235959Z",
    "DURATION:P99999W",
    "DALARM:00010101T000000;PT5M;999;x",
    "TZ:-23:59",
    "X-ALLDAY:1",
    "__proto__:1",
    "X-ICAL-END:VEVENT",
  ].map((line) => `\r\n${line}\r\n`),
];

const mutations = fc.array(
  fc.record({
    at: fc.nat(),
    atLineEnd: fc.boolean(),
    cut: fc.constantFrom(0, 0, 0, 1, 4, 40),
    fragment: fc.constantFrom("", ...FRAGMENTS),
  }),
  { minLength: 1, maxLength: 8 },
);

function mutate(text, { at, atLineEnd, cut, fragment }) {
  const index = atLineEnd ? Math.max(text.indexOf("\r", at % text.length), 0) : at % text.length;
  return text.slice(0, index) + fragment + text.slice(index + cut);
}

async function readOrRefuse(bytes) {
  try {
    return await readCalendar(bytes);
  } catch (error) {
    if (error instanceof CalendarError) return undefined;
    throw error;
  }
}

const [from, to] = [new Date("2026-03-01"), new Date("2026-07-01")];
const shown = (events) =>
  between(events, from, to).map(({ start, end, summary }) => [+start, +end, summary].join());

test.each([
  ["iCalendar", RICH_ICS],
  ["vCalendar", RICH_VCS],
])("damaged %s is refused or read, and what is read can be shown, edited and written", async (_, clean) => {
  const binary = String.fromCharCode(...utf8(clean));
  await fc.assert(
    fc.asyncProperty(mutations, async (changes) => {
      const text = changes.reduce(mutate, binary);
      const calendar = await readOrRefuse(raw(text));
      fc.pre(calendar !== undefined);
      const { events, others, problems } = calendar;
      const lineCount = text.split(/\r\n|\r|\n/).length;
      expect(problems.filter(({ line }) => !(line >= 1 && line <= lineCount))).toEqual([]);

      const again = await readCalendar(utf8(writeICalendar([...events, ...others])));
      expect(again.events.map(({ uid }) => uid)).toEqual(events.map(({ uid }) => uid));
      expect(shown(again.events)).toEqual(shown(events));
      expect(
        readCalendar(writeVCalendar([...events, ...others]).text).problems.filter(({ skipped }) => skipped),
      ).toEqual([]);

      expect(alarmsBetween(events, from, to).filter(({ at }) => !(at >= from && at < to))).toEqual([]);
      const hits = searchEvents(events, "o", from).map(({ key }) => key);
      expect(hits).toEqual([...new Set(hits)]);
      for (const occurrence of between(events, from, to).slice(0, 2)) {
        expect(occurrence.end >= occurrence.start).toBe(true);
        const fields = { ...fieldsOf(occurrence), summary: "Edited" };
        if (fields.start.getFullYear() < 2 || fields.end.getFullYear() > 9998) continue;
        for (const change of [changeAll, changeOccurrence]) {
          expect(shown(change(occurrence, fields))).toContain(
            [+occurrence.start, +occurrence.end, "Edited"].join(),
          );
        }
        expect(between(deleteOccurrence(occurrence) ?? [], from, to).map(({ key }) => key)).not.toContain(
          occurrence.key,
        );
      }
    }),
    { seed: SEED, numRuns: Number(process.env.CALENDAR_RUNS ?? 300) },
  );
});
