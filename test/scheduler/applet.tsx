import { createMemoryStorage } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, onTestFinished, vi } from "vitest";
import { occurrencesBetween } from "../../demos/scheduler/calendar/index.js";
import { Scheduler } from "../../demos/scheduler/scheduler.js";
import { importCalendar } from "../../demos/scheduler/store/import.js";
import { createEventStore } from "../../demos/scheduler/store/store.js";
import { storageUnder } from "../../src/services/storage/storage.js";
import { createDevice, eventCalled } from "./device.js";

export const march = (day, hour = 0, minute = 0) => new Date(2025, 2, day, hour, minute);
export const at = (summary, day, hour, fields = {}) =>
  eventCalled(summary, { start: march(day, hour), end: march(day, hour + 1), ...fields });

/** It is eight in the morning on Monday, 10 March 2025. */
export function fixTheClock() {
  vi.setSystemTime(march(10, 8));
  onTestFinished(() => vi.useRealTimers());
}

const ownPart = (storage) => storageUnder(storage, "@scheduler/");
const storeIn = (storage) => createEventStore(ownPart(storage));
export const rename = (storage, uid, summary) =>
  createDevice({ storage: ownPart(storage) }).rename(uid, summary);
export const seed = (storage, events) =>
  importCalendar(storeIn(storage), { events, others: [], problems: [] });

/** The Scheduler with these events. Its `press` and `choose` wait for what they cause. */
export async function startScheduler(events = [], { storage = createMemoryStorage(), ...options } = {}) {
  fixTheClock();
  if (events.length > 0) await seed(storage, events);
  const applet = renderApplet(() => <Scheduler />, { storage, ...options });
  await applet.settle();

  async function press(...keys) {
    for (const key of keys) {
      applet.press(key);
      await applet.settle();
    }
  }

  async function choose(role, name) {
    applet.getByRole(role, { name }).click();
    await applet.settle();
  }

  return {
    ...applet,
    press,
    choose,
    focus: (label) => applet.getByLabelText(label).focus(),
    texts: (role) => applet.queryAllByRole(role).map((element) => element.textContent),
    message: async () => (await applet.findByRole("alertdialog", {}, { timeout: 20_000 })).textContent,
    told: (text) => expect.poll(() => applet.text(), { timeout: 20_000 }).toContain(text),
    async reload() {
      applet.restart();
      await applet.settle();
    },
    /** The occurrences in March that storage holds. */
    async stored() {
      const store = storeIn(storage);
      await store.refresh();
      return occurrencesBetween(store.events(), march(1), march(32));
    },
    async wait(minutes) {
      for (let passed = 0; passed < minutes; passed++) {
        vi.setSystemTime(Date.now() + 60_000);
        applet.advance(60_000);
      }
      await applet.settle();
    },
  };
}
