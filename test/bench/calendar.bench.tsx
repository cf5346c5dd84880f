import { cpus } from "node:os";
import { expect, test } from "vitest";
import {
  alarmsBetween,
  occurrencesBetween,
  readCalendar,
  summaryOf,
} from "../../demos/scheduler/calendar/index.js";

const RULES = [
  "WEEKLY",
  "YEARLY",
  "MONTHLY",
  "WEEKLY;INTERVAL=2",
  "MONTHLY;BYDAY=2TU",
  "DAILY;COUNT=30",
  "YEARLY",
  "WEEKLY;BYDAY=MO,TH;COUNT=40",
];
const ZONES = ["Europe/Berlin", "America/New_York", "Asia/Tokyo"];

/** Events spread over 2022 to 2026. Every tenth repeats, most of them without end, and every fourth has an alarm. */
function createFile(count) {
  const events = Array.from({ length: count }, (_, index) => {
    const start = new Date(Date.UTC(2022, 0, 1 + ((index * 7919) % 1826), 7 + (index % 11)));
    return [
      "BEGIN:VEVENT",
      `UID:event-${index}@example.org`,
      "DTSTAMP:20260101T000000Z",
      `DTSTART;TZID=${ZONES[index % 3]}:${start.toISOString().replace(/[-:]|\.000Z/g, "")}`,
      "DURATION:PT1H",
      `SUMMARY:Meeting ${index}`,
      "DESCRIPTION:Bring the figures\\, the plan and the minutes of the last meeting.",
      ...(index % 10 === 0 ? [`RRULE:FREQ=${RULES[(index / 10) % RULES.length]}`] : []),
      ...(index % 4 === 0 ? ["BEGIN:VALARM", "ACTION:DISPLAY", "TRIGGER:-PT10M", "END:VALARM"] : []),
      "END:VEVENT",
    ].join("\r\n");
  });
  return new TextEncoder().encode(
    ["BEGIN:VCALENDAR", "VERSION:2.0", ...events, "END:VCALENDAR"].join("\r\n"),
  );
}

function millisecondsSince(start) {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function cpuMilliseconds(work) {
  const start = process.cpuUsage();
  work();
  return millisecondsSince(start);
}

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];
const print = (text) =>
  process.stdout.write(`${text} (CPU time, ${cpus()[0].model}, Node ${process.version})\n`);

test("turning a month among 10,000 events", async () => {
  const events = JSON.parse(JSON.stringify((await readCalendar(createFile(10_000))).events));
  print(`Parsing stored events: ${cpuMilliseconds(() => events.forEach(summaryOf)).toFixed(0)} ms`);
  const counts = [];
  const turn = (month) =>
    cpuMilliseconds(() =>
      counts.push(occurrencesBetween(events, new Date(2025, month, 1), new Date(2025, month, 43)).length),
    );
  for (let month = -12; month < 0; month++) turn(month);
  counts.length = 0;
  const times = Array.from({ length: 24 }, (_, month) => turn(month));
  print(
    `Six weeks, ${median(counts)} occurrences: median ${median(times).toFixed(1)} ms, worst ${Math.max(...times).toFixed(1)} ms`,
  );
  const alarms = Array.from({ length: 24 }, (_, day) =>
    cpuMilliseconds(() => alarmsBetween(events, new Date(2026, 5, day), new Date(2026, 5, day + 1))),
  );
  print(`A day's alarms: median ${median(alarms).toFixed(1)} ms`);
  expect(median(counts)).toBeGreaterThan(1000);
  expect(median(times)).toBeLessThan(16);
});

test("import grows linearly", async () => {
  const perEvent = [];
  for (const count of [2500, 5000, 10_000, 20_000]) {
    const file = createFile(count);
    const times = [];
    while (times.length < 3) {
      const start = process.cpuUsage();
      expect((await readCalendar(file)).events).toHaveLength(count);
      times.push(millisecondsSince(start));
    }
    print(
      `Reading ${count} events, ${(file.length / 2 ** 20).toFixed(1)} MB: ${median(times).toFixed(0)} ms`,
    );
    perEvent.push(median(times) / count);
  }
  expect(Math.max(...perEvent) / Math.min(...perEvent)).toBeLessThan(2);
}, 300_000);
