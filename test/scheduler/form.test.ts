import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createEndFollower } from "../../demos/scheduler/screens/form-times.js";
import { fieldsFrom, valuesOf } from "../../demos/scheduler/screens/form-values.js";

// Its clocks went forward on 9 March 2025, and back on 2 November.
beforeEach(() => void vi.stubEnv("TZ", "America/New_York"));
afterEach(() => void vi.unstubAllEnvs());

const march = (day, hour = 0, minute = 0) => new Date(2025, 2, day, hour, minute);

function fill(start, end, ...changes) {
  const original = { summary: "a", notes: "", start, end, allDay: false, repeat: "none" };
  let values = valuesOf(original);
  const follow = createEndFollower(values);
  for (const change of changes) values = follow({ ...values, ...change }, Object.keys(change)[0]);
  return fieldsFrom(values, original);
}

test("an end that comes back before midnight brings its date back", () => {
  const { end } = fill(march(10, 9), march(10, 10), { start: "23:30" }, { end: "23:45" });
  expect(end).toEqual(march(10, 23, 45));
});

test("an end date that was chosen, or is days away, stays when the time changes", () => {
  const times = [{ end: "02:00" }, { end: "23:00" }];
  expect(fill(march(10, 9), march(10, 10), { endDate: march(11) }, ...times).end).toEqual(march(11, 23));
  expect(fill(march(10, 9), march(12, 10), ...times).end).toEqual(march(12, 23));
  expect(fill(march(10, 9), march(10, 10), { endDate: march(10) }, times[0]).end).toEqual(march(10, 2));
});

test("a whole day moves as one, even if its hidden time was left empty", () => {
  const moved = fill(march(10, 9), march(10, 10), { start: "" }, { allDay: true }, { date: march(3) });
  expect(moved).toMatchObject({ start: march(3), end: march(4) });
});

test("a night that is moved onto a clock change keeps its hours on the clock", () => {
  const { start, end } = fill(march(1, 22), march(2, 6), { date: march(8) });
  expect([end, (end - start) / 3_600_000]).toEqual([march(9, 6), 7]);
});

test("an event within the repeated hour can be saved as it is", () => {
  const [start, end] = [new Date("2025-11-02T05:45Z"), new Date("2025-11-02T06:15Z")];
  expect(fill(start, end, { allDay: false })).toMatchObject({ start, end });
});
