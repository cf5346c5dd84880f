import {
  changeAll,
  changeOccurrence,
  createEvent,
  fieldsOf,
  occurrencesBetween,
  summaryOf,
} from "../../demos/scheduler/calendar/index.js";
import { deleteEvent, deleteOne, saveEvent } from "../../demos/scheduler/store/edits.js";
import { createEventStore } from "../../demos/scheduler/store/store.js";
import { createConnection } from "../../demos/scheduler/sync/connection.js";
import { sync } from "../../demos/scheduler/sync/sync.js";
import { createMemoryStorage } from "../../src/services/storage/memory.js";

export const eventCalled = (summary, fields = {}, uid = summary) =>
  createEvent(
    {
      summary,
      notes: "",
      start: new Date(2025, 2, 10, 9),
      end: new Date(2025, 2, 10, 10),
      allDay: false,
      repeat: "none",
      ...fields,
    },
    { uid },
  );

export const inMarch = (events) => occurrencesBetween(events, new Date(2025, 2, 1), new Date(2025, 3, 1));
export const onDay = (events, day) => inMarch(events).find(({ start }) => start.getDate() === day);

/** Each occurrence in March, as `day hour summary notes alarm`. */
export const agendaOf = (events) =>
  inMarch(events).map((occurrence) => {
    const { start, summary, notes, hasAlarm } = occurrence;
    return [start.getDate(), `${start.getHours()}h`, summary, notes, hasAlarm && "alarm"]
      .filter(Boolean)
      .join(" ");
  });

export function renamed(event, summary) {
  const [occurrence] = inMarch([event]);
  return changeAll(occurrence, { ...fieldsOf(occurrence), summary });
}

/**
 * A Scheduler without its screens. While it syncs, `onStep` is called before and after each request and each
 * write, and what it throws is that request's or that write's failure.
 */
export function createDevice({
  fetch,
  calendar,
  user = "ann",
  password = "secret",
  storage = createMemoryStorage(),
  confirmLosses = undefined,
}) {
  let onStep;
  const stepped =
    (name, work) =>
    async (...given) => {
      await onStep?.(`before ${name(...given)}`);
      const result = await work(...given);
      await onStep?.(`after ${name(...given)}`);
      return result;
    };
  const open = () => createEventStore({ ...storage, write: stepped(() => "write", storage.write) });
  let store = open();

  async function unwatched(work) {
    const watcher = onStep;
    onStep = undefined;
    await store.refresh();
    await work();
    onStep = watcher;
  }

  const find = (uid) => store.events().find((event) => event.uid === uid);
  const editWith = (change) => (day, fields) =>
    unwatched(() => {
      const occurrence = onDay(store.events(), day);
      return saveEvent(store, change(occurrence, { ...fieldsOf(occurrence), ...fields }), occurrence.event);
    });
  return {
    storage,
    get store() {
      return store;
    },
    restart: () => void (store = open()),
    add: (summary, fields) => unwatched(() => saveEvent(store, eventCalled(summary, fields))),
    rename: (uid, summary) => unwatched(() => saveEvent(store, renamed(find(uid), summary), find(uid))),
    remove: (uid) => unwatched(() => deleteEvent(store, uid)),
    editOne: editWith(changeOccurrence),
    editAll: editWith(changeAll),
    removeOne: (day) => unwatched(() => deleteOne(store, onDay(store.events(), day))),
    agenda: () => agendaOf(store.events()),
    /** As a new start would find them. */
    async summaries() {
      const fresh = createEventStore(storage);
      await fresh.refresh();
      return fresh.events().map(summaryOf).sort();
    },
    flags: () => [...new Set(store.entries().map((entry) => entry.flag))],
    async sync(options = {}) {
      onStep = options.onStep;
      const watched = stepped((_url, { method }) => method, options.fetch ?? fetch);
      const connection = createConnection({ user, password, ...options, fetch: watched });
      options.onConnection?.(connection);
      try {
        return await sync(store, connection, options.calendar ?? calendar, { confirmLosses, ...options });
      } finally {
        onStep = undefined;
      }
    },
  };
}

/** Leaves `mine` with a change of every kind to send, and one of every kind to receive. */
export async function diverge(mine, theirs) {
  for (const name of ["a", "b", "c", "d", "e", "f", "g"]) await mine.add(name);
  await mine.sync();
  await theirs.sync();

  await mine.add("new here");
  await theirs.add("new there");
  await mine.rename("a", "a edited here");
  await theirs.rename("b", "b edited there");
  await mine.remove("c");
  await theirs.remove("d");
  await mine.rename("e", "e here");
  await theirs.rename("e", "e there");
  await mine.rename("f", "f edited here and deleted there");
  await theirs.remove("f");
  await mine.remove("g");
  await theirs.rename("g", "g deleted here and edited there");
  await theirs.sync();
}

/** What both sides must hold after `diverge`, once they have synced. */
export const CONVERGED = [
  "a edited here",
  "b edited there",
  "e here (my version)",
  "e there",
  "f edited here and deleted there",
  "g deleted here and edited there",
  "new here",
  "new there",
];

/** An `onStep` that acts at one step, counted from 0. `reached` then names it. */
export function atStep(wanted, act, only = /./) {
  let count = 0;
  const onStep = async (name) => {
    if (!only.test(name) || count++ !== wanted) return;
    onStep.reached = name;
    await act();
  };
  return onStep;
}

export function cutOff() {
  throw new Error("Cut off");
}

/** Syncs, and returns how many times the size of the calendar that wrote to storage. */
export async function writesOfSync(device) {
  let written = 0;
  const { write } = device.storage;
  device.storage.write = (changes) => {
    written += JSON.stringify(changes).length;
    return write(changes);
  };
  device.restart();
  await device.sync();
  return written / JSON.stringify(device.store.entries()).length;
}
