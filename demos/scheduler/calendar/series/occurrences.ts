import type { CalendarEvent } from "../model/component.js";
import { textOf } from "../model/text.js";
import { collectInstances, createAllowance, instanceWithId, type Instance } from "./instances.js";
import { entriesOf, idOf, repeats, seriesOf } from "./series.js";

export interface Occurrence {
  event: CalendarEvent;
  /** A key that is unique to the occurrence, and stays the same when only this occurrence is changed. */
  key: string;
  start: Date;
  /** The first moment after it. An all-day occurrence runs from local midnight to local midnight. */
  end: Date;
  allDay: boolean;
  summary: string;
  notes: string;
  location: string;
  repeats: boolean;
  hasAlarm: boolean;
  /** True if its organizer cancelled it. Its alarms then do not ring. */
  cancelled: boolean;
}

export function occurrenceOf({ series, entry, id, start, end }: Instance): Occurrence {
  return {
    event: series.event,
    key: `${series.pattern || !series.main ? id : ""}/${series.event.uid}`,
    start: new Date(start * 1000),
    end: new Date(end * 1000),
    allDay: entry.start.kind === "date",
    summary: entry.summary,
    notes: entry.notes,
    location: entry.location,
    repeats: repeats(series),
    hasAlarm: entry.alarms.length > 0,
    cancelled: entry.cancelled,
  };
}

function compareInstances(a: Instance, b: Instance): number {
  if (a.start !== b.start) return a.start - b.start;
  const allDayFirst = Number(b.entry.start.kind === "date") - Number(a.entry.start.kind === "date");
  if (allDayFirst !== 0 || a.entry.summary === b.entry.summary) return allDayFirst;
  return a.entry.summary < b.entry.summary ? -1 : 1;
}

/** The whole seconds that lie in a span are those from the ceiling of one end to that of the other. */
export function spanOf(from: Date, to: Date): [number, number] {
  if (Number.isNaN(from.getTime() + to.getTime())) throw new RangeError("A span needs two valid dates.");
  return [Math.ceil(from.getTime() / 1000), Math.ceil(to.getTime() / 1000)];
}

/** All that overlaps the span from `from` up to `to`, by start and then by summary. */
export function occurrencesBetween(events: Iterable<CalendarEvent>, from: Date, to: Date): Occurrence[] {
  const [first, last] = spanOf(from, to);
  const found: Instance[] = [];
  const query = { from: first, to: last, allowance: createAllowance(), found };
  for (const event of events) collectInstances(seriesOf(event), query);
  return found.sort(compareInstances).map(occurrenceOf);
}

export function instanceWithKey(event: CalendarEvent, key: string): Instance | undefined {
  const series = seriesOf(event);
  const [, id, uid] = /^(-?\d*)\/([^]*)$/.exec(key) ?? [];
  if (uid !== event.uid) return undefined;
  if (id) return instanceWithId(series, Number(id));
  return series.main && instanceWithId(series, idOf(series.main, series.main.start.wall));
}

/** The occurrence with this key in another version of its event, if it still has it. */
export function findOccurrence(event: CalendarEvent, key: string): Occurrence | undefined {
  const instance = instanceWithKey(event, key);
  return instance && occurrenceOf(instance);
}

export function summaryOf(event: CalendarEvent): string {
  const component = entriesOf(seriesOf(event))[0]?.component ?? event.components[0];
  return component ? textOf(component, "SUMMARY") : "";
}
