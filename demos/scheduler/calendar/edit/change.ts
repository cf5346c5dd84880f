import type { Component } from "../model/component.js";
import type { Entry } from "../series/entry.js";
import type { Instance } from "../series/instances.js";
import { dayOf, secondsOf } from "../time/civil.js";
import { roughSeconds } from "../time/duration.js";
import { addDuration, LOCAL } from "../time/zone.js";
import type { EventFields } from "./fields.js";
import { localDateOf, localDayOf } from "./repeat.js";

/** A form's change to an occurrence of an event that has a main entry. */
export interface Change {
  instance: Instance;
  main: Entry;
  zones: readonly Component[];
  before: EventFields;
  after: EventFields;
}

export const isAllDay = ({ start }: Entry): boolean => start.kind === "date";

export function hasNewEnd({ before, after }: Change): boolean {
  const lastDay = ({ until, repeat }: EventFields) =>
    until && repeat !== "custom" && repeat !== "none" ? localDayOf(until) : undefined;
  return lastDay(before) !== lastDay(after);
}

function lengthOf({ start, end, allDay }: EventFields): number {
  return allDay
    ? dayOf(LOCAL.wallOf(secondsOf(end) - 1)) - localDayOf(start)
    : secondsOf(end) - secondsOf(start);
}

/** The fields with the length that an entry is to have: the form's if that was changed, unless it has its own. */
export function lengthFor(entry: Entry, { main, before, after }: Change): EventFields {
  const isAlike = isAllDay(entry) === after.allDay;
  const hasNewKind = before.allDay !== after.allDay;
  const follows = isAlike && roughSeconds(entry.length) === roughSeconds(main.length);
  if (hasNewKind ? !isAlike : follows && lengthOf(before) !== lengthOf(after)) return after;
  const start = secondsOf(after.start);
  if (!isAllDay(entry)) return { ...after, end: new Date((start + roughSeconds(entry.length)) * 1000) };
  const midnight = localDateOf(start);
  return {
    ...after,
    start: midnight,
    end: new Date(addDuration(LOCAL, secondsOf(midnight), entry.length) * 1000),
  };
}
