import { triggerTime } from "../series/alarms.js";
import type { Alarm } from "../series/entry.js";
import { instanceAt, type Instance } from "../series/instances.js";
import { instanceWithKey, occurrenceOf, type Occurrence } from "../series/occurrences.js";
import { DAY, FIRST_TIME, LAST_TIME, MINUTE, secondsOf } from "../time/civil.js";
import { roughSeconds } from "../time/duration.js";
import { localDayOf, repeatOf, type Repeat } from "./repeat.js";

/** What a form shows of an occurrence. */
export interface EventFields {
  summary: string;
  notes: string;
  /** The place. If it is left out, the event keeps the one that it has. */
  location?: string;
  start: Date;
  /** The first moment after it. For whole days it is rounded up to midnight, and at least a day on. */
  end: Date;
  allDay: boolean;
  repeat: Repeat;
  /** The last day of a repeat. */
  until?: Date;
  /** Minutes before the start. */
  alarm?: number;
}

export function instanceOf({ event, key }: Occurrence): Instance {
  const instance = instanceWithKey(event, key);
  if (!instance) throw new RangeError("The event no longer has this occurrence.");
  return instance;
}

export function minutesBefore(alarm: Alarm, { series, entry }: Pick<Instance, "series" | "entry">): number {
  const { trigger } = alarm;
  const first = instanceAt(series, entry, 0, entry.start.wall);
  const isPlain = typeof trigger !== "number" && trigger.from === "start";
  return Math.round(
    (isPlain ? 0 - roughSeconds(trigger.offset) : first.start - triggerTime(alarm, first)) / MINUTE,
  );
}

export function fieldsOf(occurrence: Occurrence): EventFields {
  const instance = instanceOf(occurrence);
  const { summary, notes, location, start, end, allDay } = occurrenceOf(instance);
  const [alarm] = instance.entry.alarms;
  return {
    summary,
    notes,
    location,
    start,
    end,
    allDay,
    ...repeatOf(instance.series),
    ...(alarm && { alarm: minutesBefore(alarm, instance) }),
  };
}

export function checkFields({ start, end, until, allDay, alarm = 0 }: EventFields): void {
  const isValid = (date: Date) => secondsOf(date) > FIRST_TIME + DAY && secondsOf(date) < LAST_TIME - DAY;
  if (![start, end, until ?? start].every(isValid))
    throw new RangeError("A date must lie in the years 1 to 9999.");
  if (allDay ? localDayOf(end) < localDayOf(start) : end < start)
    throw new RangeError("The end is before the start.");
  if (!(Math.abs(alarm) < 1e9)) throw new RangeError("The alarm must be a number of minutes.");
}

export function checkUntil({ repeat, until }: EventFields, firstStart: Date): void {
  if (repeat === "none" || repeat === "custom" || !until) return;
  if (localDayOf(until) < localDayOf(firstStart))
    throw new RangeError("The repeat ends before the event starts.");
}

export function haveSameTimes(a: EventFields, b: EventFields): boolean {
  return (
    a.allDay === b.allDay &&
    secondsOf(a.start) === secondsOf(b.start) &&
    secondsOf(a.end) === secondsOf(b.end)
  );
}
