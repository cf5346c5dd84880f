import { createSignal } from "solid-js";
import type { Cancel, Clock } from "../../engine/runtime/host.js";
import { LONGEST_TIMEOUT } from "../time/longest-timeout.js";
import type { AlarmService } from "./service.js";

interface Pending {
  readonly name: string;
  readonly time: number;
  readonly cancel?: Cancel;
}

/** A system's alarms, on a clock that a test may own. `startApp` starts the applet if it has exited. */
export function createFakeAlarms(clock: Clock, startsApp: () => boolean, startApp: () => void) {
  const [pending, setPending] = createSignal<readonly Pending[]>([]);
  const listeners = new Set<(time: number) => void>();

  function drop(isDropped: (alarm: Pending) => boolean): void {
    for (const alarm of pending().filter(isDropped)) alarm.cancel?.();
    setPending((all) => all.filter((alarm) => !isDropped(alarm)));
  }

  function ring(time: number): void {
    drop((alarm) => alarm.time <= time);
    if (startsApp()) startApp();
    listeners.forEach((listener) => listener(time));
  }

  const service: AlarmService = {
    get startsApp() {
      return startsApp();
    },
    schedule(name, times) {
      drop((alarm) => alarm.name === name && !times.includes(alarm.time));
      for (const time of times) {
        if (pending().some((alarm) => alarm.name === name && alarm.time === time)) continue;
        const wait = Math.max(0, time - Date.now());
        const cancel = wait > LONGEST_TIMEOUT ? undefined : clock.setTimeout(() => ring(time), wait);
        setPending((all) => [...all, { name, time, cancel }].sort((a, b) => a.time - b.time));
      }
      return Promise.resolve();
    },
    watch(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };

  return { service, ring, times: () => pending().map(({ time }) => time), dispose: () => drop(() => true) };
}
