import { cpus } from "node:os";
import { createMemoryStorage } from "solid-responder";
import { expect, test } from "vitest";
import { readCalendar } from "../../demos/scheduler/calendar/index.js";
import { importCalendar } from "../../demos/scheduler/store/import.js";
import { createEventStore } from "../../demos/scheduler/store/store.js";
import { calendarFile } from "../scheduler/large-calendar.js";

const EVENTS = 10_000;

/** In milliseconds of CPU time. */
async function timed(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
const print = (line) =>
  process.stdout.write(`${line} (CPU time, ${cpus()[0].model}, Node ${process.version})\n`);

test("import grows linearly", async () => {
  async function timeFor(count) {
    const file = new TextEncoder().encode(calendarFile(count));
    const times = [];
    for (let round = 0; round < 3; round++) {
      const store = createEventStore(createMemoryStorage());
      times.push(await timed(async () => importCalendar(store, await readCalendar(file))));
      expect(store.events()).toHaveLength(count);
    }
    return median(times);
  }
  await timeFor(EVENTS / 4);
  const [quarter, whole] = [await timeFor(EVENTS / 4), await timeFor(EVENTS)];
  print(`Import takes ${Math.round(quarter)} ms for 2,500 events, and ${Math.round(whole)} ms for 10,000`);
  expect(whole / quarter).toBeLessThan(6);
});
