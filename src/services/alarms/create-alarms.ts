import { createEffect, createMemo, on } from "solid-js";
import type { Cancel } from "../../engine/runtime/host.js";
import { checkOptions } from "../../engine/runtime/options.js";
import { useOuter } from "../../solid/contexts.js";
import { createGuard } from "../../solid/guard.js";
import { onDispose } from "../../solid/internals.js";
import { withDeviceErrors } from "../device/device-error.js";
import { useService } from "../device/provider.js";
import { createConfigIn } from "../storage/config.js";
import type { StorageError } from "../storage/storage-error.js";
import { useStoragePlace } from "../storage/use-storage.js";
import { isRecord, type JsonValue } from "../storage/values.js";
import { useTimeout } from "../time/timeout.js";
import { detectAlarms } from "./kaios.js";

export interface Alarm {
  /** The id that you passed to `set`. */
  readonly id: string;
  /** When the alarm was set to ring. A missed alarm rings later than this. */
  readonly at: Date;
  /** The data that you passed to `set`, or null. */
  readonly data: JsonValue;
}

export interface AlarmsOptions {
  /** Called when an alarm is due, after it has been removed from `all`. */
  onAlarm: (alarm: Alarm) => unknown;
  /** Called with each new error from loading or saving the alarms. Default: the error goes to the nearest ErrorBoundary. */
  onError?: (error: StorageError) => unknown;
  /** A name that separates these alarms from those of other `createAlarms` calls. Default: "main". */
  name?: string;
}

export interface Alarms {
  /** True if an alarm can start the app while it is closed. Otherwise a missed alarm rings when the app next opens. */
  readonly startsApp: boolean;
  /** The pending alarms, earliest first. It is reactive, and is empty until they have loaded from storage. */
  readonly all: readonly Alarm[];
  /** Sets an alarm, replacing any with the same id. Resolves once it is saved and scheduled with the system. */
  readonly set: (id: string, at: Date | number, data?: JsonValue) => Promise<void>;
  /** Cancels the alarm with this id. */
  readonly cancel: (id: string) => Promise<void>;
}

interface Stored {
  id: string;
  at: number;
  data: JsonValue;
}

/** Timers know nothing of a clock that is set or a device that sleeps, so the time is read at least this often. */
const LONGEST_WAIT = 60_000;

const isList = (value: unknown) =>
  Array.isArray(value) &&
  value.every((each) => isRecord(each) && typeof each["id"] === "string" && typeof each["at"] === "number");

/** Creates alarms that still ring after the applet has closed. Call it once, in a component that lives as long as the applet does. */
export function createAlarms(options: AlarmsOptions): Alarms {
  checkOptions("createAlarms()", options, "onAlarm onError name");
  const { stage } = useOuter("createAlarms()").tree;
  const { lifecycle } = stage.application;
  const service = useService("createAlarms()", "alarms", detectAlarms);
  const guard = createGuard("alarms");
  const after = useTimeout();
  const place = useStoragePlace("createAlarms()");
  const name = `alarms:${options.name ?? "main"}`;
  const defaults = { alarms: [] as Stored[] };
  const [stored, config] = createConfigIn(place, {
    name,
    defaults,
    validate: { alarms: isList },
    onError: options.onError,
  });
  const all = createMemo(() =>
    stored.alarms.map((each) => ({ ...each, at: new Date(each.at) })).sort((a, b) => +a.at - +b.at),
  );
  let cancelWait: Cancel | undefined;
  let scheduling = Promise.resolve();
  /** The time of the latest alarm that the system has reported, until the applet has rung it. */
  let announced = 0;
  let isOver = false;

  function ringDue(): void {
    cancelWait?.();
    // An applet that is closing could not show an alarm, so that stays for the next start.
    if (!config.ready || isOver || lifecycle.stopped) return;
    const now = Math.max(Date.now(), announced);
    announced = 0;
    const due = all().filter(({ at }) => +at <= now);
    const hasRung = (one: Stored) => due.some(({ id, at }) => id === one.id && +at === one.at);
    if (due.length > 0) config.set("alarms", (old) => old.filter((one) => !hasRung(one)));
    for (const alarm of due) guard(() => options.onAlarm(alarm));
    const [next] = all();
    cancelWait?.();
    if (next) cancelWait = after(ringDue, Math.max(0, Math.min(+next.at - Date.now(), LONGEST_WAIT)));
  }

  /** Schedules the system's alarms. Calls run one at a time, because each compares with what the system has. */
  function tellSystem(): Promise<void> {
    const coming = () => all().flatMap(({ at }) => (+at > Date.now() ? [+at] : []));
    const tell = () =>
      withDeviceErrors("set an alarm", () => service?.schedule(place.prefix + name, coming()));
    return (scheduling = scheduling.then(tell, tell));
  }

  function change(id: string, added: Stored[]): Promise<void> {
    const work = config.saved().then(async () => {
      // An alarm that has started the app must ring before the app replaces it.
      ringDue();
      config.set("alarms", (old) => old.filter((one) => one.id !== id).concat(added));
      // A save that fails is tried again, so the system must have the alarm either way.
      await config.saved().finally(tellSystem);
    });
    lifecycle.finishBeforeExit(work);
    return work;
  }

  createEffect(on([all, () => config.ready, stage.suspended, stage.stopped], ringDue));
  // The app may have been killed between storing an alarm and telling the system.
  createEffect(
    on(
      () => config.ready,
      (isReady) => isReady && all().length > 0 && guard(tellSystem),
    ),
  );
  const stopWatching = service?.watch((time) => {
    announced = Math.max(announced, time);
    ringDue();
  });
  onDispose(() => {
    isOver = true;
    cancelWait?.();
    stopWatching?.();
  });

  return {
    startsApp: service?.startsApp ?? false,
    get all() {
      return all();
    },
    async set(id, at, data = null) {
      const time = new Date(at).getTime();
      if (typeof id !== "string" || isNaN(time))
        throw new TypeError("An alarm's set() takes an id as text, and a Date or a time in milliseconds.");
      await change(id, [{ id, at: time, data }]);
    },
    cancel: (id) => change(id, []),
  };
}
