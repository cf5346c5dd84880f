import type { CalendarEvent } from "../model/component.js";
import { dayOf, HOUR, secondsOf } from "../time/civil.js";
import { roughSeconds } from "../time/duration.js";
import { addDuration } from "../time/zone.js";
import type { Alarm, Entry } from "./entry.js";
import {
  createAllowance,
  instancesBetween,
  instanceWithId,
  type Allowance,
  type Instance,
} from "./instances.js";
import { nextInstance, previousInstance } from "./nearest.js";
import { occurrenceOf, spanOf, type Occurrence } from "./occurrences.js";
import { entriesOf, isOverride, seriesOf, type Series } from "./series.js";

export interface DueAlarm {
  at: Date;
  /** A key that is unique to this ringing of the alarm. */
  key: string;
  occurrence: Occurrence;
}

/** The number of alarms is limited because each needs its own search. Real events have only a few. */
export const MAX_ALARMS = 20;

export function triggerTime({ trigger }: Alarm, instance: Instance): number {
  return typeof trigger === "number"
    ? trigger
    : addDuration(instance.entry.zone, instance[trigger.from], trigger.offset);
}

/** The instances of an entry for which the alarm may be triggered in the span. */
function candidates(
  series: Series,
  entry: Entry,
  { trigger }: Alarm,
  [from, to]: [number, number],
  allowance: Allowance,
): Instance[] {
  if (isOverride(entry) && !entry.andFuture) return [instanceWithId(series, entry.id)].filter((one) => !!one);
  const isOwn = (instance: Instance) => instance.entry.component === entry.component;
  if (typeof trigger === "number") {
    // An alarm at a fixed time rings once, however often its event repeats.
    if (trigger < from || trigger >= to) return [];
    const instance = nextInstance(series, trigger, isOwn) ?? previousInstance(series, trigger, isOwn);
    return instance ? [instance] : [];
  }
  const offset = roughSeconds(trigger.offset);
  const slack = trigger.offset.days === 0 ? 1 : 2 * HOUR;
  return instancesBetween(series, from - offset - slack, to - offset + slack, allowance).filter(isOwn);
}

/** Visits each alarm that may ring, once for each of its repetitions. */
function forEachAlarm(
  events: Iterable<CalendarEvent>,
  visit: (series: Series, entry: Entry, alarm: Alarm, delay: number) => void,
): void {
  for (const event of events) {
    const series = seriesOf(event);
    if (!series.hasAlarms) continue;
    for (const entry of entriesOf(series)) {
      for (const alarm of entry.cancelled ? [] : entry.alarms.slice(0, MAX_ALARMS)) {
        for (const delay of alarm.delays) visit(series, entry, alarm, delay);
      }
    }
  }
}

function dueAlarm(at: number, instance: Instance): DueAlarm {
  const occurrence = occurrenceOf(instance);
  return { at: new Date(at * 1000), key: `${at}/${occurrence.key}`, occurrence };
}

const inOrder = (alarms: Iterable<DueAlarm>) => [...alarms].sort((a, b) => a.at.getTime() - b.at.getTime());

/** The alarms that ring from `from` up to `to`, in order. Those of one occurrence at one time count once. */
export function alarmsBetween(events: Iterable<CalendarEvent>, from: Date, to: Date): DueAlarm[] {
  const [first, last] = spanOf(from, to);
  const allowance = createAllowance();
  const due = new Map<string, DueAlarm>();
  forEachAlarm(events, (series, entry, alarm, delay) => {
    for (const instance of candidates(series, entry, alarm, [first - delay, last - delay], allowance)) {
      const at = triggerTime(alarm, instance) + delay;
      if (at < first || at >= last) continue;
      const found = dueAlarm(at, instance);
      due.set(found.key, found);
    }
  });
  return inOrder(due.values());
}

/** Of each event, the first occurrence that has not begun though its alarm's time has come, with the last such time. */
export function overdueAlarms(events: Iterable<CalendarEvent>, now: Date): DueAlarm[] {
  const time = secondsOf(now);
  const allowance = createAllowance();
  const found = new Map<Series, { at: number; instance: Instance }>();
  forEachAlarm(events, (series, entry, alarm, delay) => {
    const { trigger } = alarm;
    const earliest = typeof trigger === "number" ? trigger : time + roughSeconds(trigger.offset);
    if (earliest + delay > time || series.lastDay < dayOf(time)) return;
    for (const instance of candidates(series, entry, alarm, [earliest, time + 1 - delay], allowance)) {
      const at = triggerTime(alarm, instance) + delay;
      if (at > time || instance.start < time) continue;
      const old = found.get(series);
      if (!old || (instance.start - old.instance.start || old.at - at) < 0)
        found.set(series, { at, instance });
    }
  });
  return inOrder([...found.values()].map(({ at, instance }) => dueAlarm(at, instance)));
}
