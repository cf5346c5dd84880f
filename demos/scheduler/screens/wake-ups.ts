import { createEffect, createMemo, createSignal, type Accessor } from "solid-js";
import { createAlarms } from "solid-responder/device";
import { alarmsBetween, type CalendarEvent } from "../calendar/index.js";

const DAY = 86_400_000;

/** When the first alarm from `from` on is due. Most calendars have one soon, so the far future is searched last. */
export function nextAlarmTime(events: readonly CalendarEvent[], from: number): number | undefined {
  for (const days of [2, 32, 400]) {
    const next = alarmsBetween(events, new Date(from), new Date(from + days * DAY)).find(
      ({ at }) => +at >= from,
    );
    if (next) return +next.at;
  }
  return undefined;
}

/** Has the system start the Scheduler for its next alarm, where it can. */
export function createWakeUps(onError: (error: Error) => void) {
  const [wokenAt, setWokenAt] = createSignal<number>();
  const alarms = createAlarms({ onAlarm: ({ at }) => setWokenAt(+at), onError });
  return {
    startsApp: alarms.startsApp,
    /** The time of the alarm that the system has last reported. */
    wokenAt,
    /** Keeps the system's alarm at `time`, once that is known. */
    follow(isKnown: Accessor<boolean>, time: Accessor<number | undefined>): void {
      if (!alarms.startsApp) return;
      const next = createMemo(() => (isKnown() ? time() : null));
      createEffect(() => {
        const at = next();
        if (at !== null) (at === undefined ? alarms.cancel("next") : alarms.set("next", at)).catch(onError);
      });
    },
  };
}

export type WakeUps = ReturnType<typeof createWakeUps>;
