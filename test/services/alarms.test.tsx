import { createMemoryStorage, StorageError, useApplication } from "solid-responder";
import { createAlarms } from "solid-responder/device";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { failureOf, renderUsing } from "./use-service.js";

const NOW = Date.UTC(2026, 0, 1);
const MINUTE = 60_000;
beforeEach(() => void vi.setSystemTime(NOW));
afterEach(() => void vi.useRealTimers());

function start(options) {
  const rung = [];
  const onAlarm = ({ id, at, data }) => rung.push([id, (at - NOW) / MINUTE, data]);
  const applet = renderUsing(() => [createAlarms({ onAlarm }), useApplication()], options);
  return { applet, rung, alarms: () => applet.current[0] };
}

test("each rings once, in order, also in the background; an id replaces and cancels", async () => {
  const { applet, rung, alarms } = start();
  await Promise.all([
    alarms().set("tea", NOW + 9 * MINUTE),
    alarms().set("bus", new Date(NOW + 2 * MINUTE), { stop: 4 }),
    alarms().set("tea", NOW + 3 * MINUTE),
    alarms().set("nap", NOW + MINUTE),
    alarms().cancel("nap"),
  ]);
  expect(alarms().all.map(({ id }) => id)).toEqual(["bus", "tea"]);
  applet.suspend();
  applet.advance(60 * MINUTE);
  await applet.settle();
  applet.restart();
  await applet.settle();
  expect(rung).toEqual([
    ["bus", 2, { stop: 4 }],
    ["tea", 3, null],
  ]);
  expect(applet.pending().timers).toBe(0);
});

test("with no help from the system it goes by the clock, even one that is set forward", async () => {
  const { applet, rung, alarms } = start({ device: { unsupported: ["alarms"] } });
  await alarms().set("far", NOW + 100_000 * MINUTE);
  applet.advance(MINUTE);
  expect([alarms().startsApp, rung]).toEqual([false, []]);
  vi.setSystemTime(NOW + 100_000 * MINUTE);
  applet.advance(MINUTE);
  expect(rung).toHaveLength(1);
});

test("one that was missed rings at the next start, even if the applet sets it again at once", async () => {
  const storage = createMemoryStorage();
  const first = start({ storage });
  await first.alarms().set("tea", NOW + MINUTE);
  first.applet.unmount();
  vi.setSystemTime(NOW + 50 * MINUTE);
  const second = start({ storage });
  await second.alarms().set("tea", NOW + 60 * MINUTE);
  expect([second.rung, second.alarms().all.length]).toEqual([[["tea", 1, null]], 1]);
  expect(await storage.get("config/alarms:main")).toEqual({
    format: 1,
    version: 1,
    values: { alarms: [{ id: "tea", at: NOW + 60 * MINUTE, data: null }] },
  });
});

test.each([
  ["kaios", 1],
  ["browser", 0],
])("on %s, an applet that has exited hears of %i", async (platform, count) => {
  const { applet, rung, alarms } = start({ platform });
  await alarms().set("tea", NOW + MINUTE);
  applet.current[1].exit();
  await applet.settle();
  applet.device.ringAlarm();
  await applet.settle();
  expect([rung.length, alarms().all.length]).toEqual([count, 1 - count]);
});

test("refuses a time or data that cannot be stored", async () => {
  const { alarms } = start();
  expect(await failureOf(alarms().set("a", new Date("soon")))).toBeInstanceOf(TypeError);
  expect((await failureOf(alarms().set("a", NOW + 1, new Date()))).message).toMatch(/Date/);
  expect(alarms().all).toEqual([]);
});

test("one whose save fails at first still reaches the system", async () => {
  const { applet, alarms } = start({ platform: "kaios" });
  await applet.settle();
  vi.spyOn(applet.storage, "write").mockRejectedValueOnce(new StorageError("full", "Storage is full."));
  expect((await failureOf(alarms().set("tea", NOW + MINUTE))).kind).toBe("full");
  expect(applet.device.alarms).toEqual([new Date(NOW + MINUTE)]);
});

test("onError takes a failure of storage, which then reaches no boundary", async () => {
  const error = new StorageError("unavailable", "Storage is off.");
  const storage = { ...createMemoryStorage(), get: () => Promise.reject(error) };
  const onError = vi.fn();
  await renderUsing(() => createAlarms({ onAlarm() {}, onError }), { storage }).settle();
  expect(onError.mock.calls).toEqual([[error]]);
});
