import { propertyOf, setting, without, type Component } from "../model/component.js";
import { DAY, dayOf, secondsOf } from "../time/civil.js";
import { zoneOf } from "../time/find-zone.js";
import { ianaZone } from "../time/named-zone.js";
import { timeOf, withTime, type TimeForm, type TimeValue } from "../time/time-value.js";
import { LOCAL } from "../time/zone.js";
import { ALL_DAY_FLAG } from "../vcalendar/vocabulary.js";
import type { EventFields } from "./fields.js";

/** A repeat has to follow the device's clock through the year: by its zone's name, or else by floating. */
function deviceForm(): TimeForm {
  const tzid = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  if (tzid === "UTC") return { kind: "utc" };
  return tzid !== undefined && ianaZone(tzid) ? { kind: "clock", tzid } : { kind: "clock" };
}

/** How to write an event's times. It keeps the zone that it had, unless it begins to repeat in UTC. */
export function formFor(allDay: boolean, beginsToRepeat: boolean, old?: TimeForm): TimeForm {
  if (allDay) return { kind: "date" };
  if (old?.kind === "clock") return { kind: "clock", tzid: old.tzid };
  return beginsToRepeat ? deviceForm() : { kind: "utc" };
}

export function timeIn(form: TimeForm, date: Date, zones: readonly Component[]): TimeValue {
  const wall = zoneOf(form, zones).wallOf(secondsOf(date));
  return { ...form, wall: form.kind === "date" ? dayOf(wall) * DAY : wall };
}

/** The end of an occurrence that starts at `start` and is as long as the form says. */
function endFor(start: TimeValue, fields: EventFields, zones: readonly Component[]): TimeValue {
  const [from, to] = [secondsOf(fields.start), secondsOf(fields.end)];
  if (start.kind === "date") {
    const days = dayOf(LOCAL.wallOf(to - 1)) + 1 - dayOf(LOCAL.wallOf(from));
    return { ...start, wall: start.wall + Math.max(days, 1) * DAY };
  }
  const zone = zoneOf(start, zones);
  const end = zone.instantOf(start.wall) + to - from;
  // When the clocks go back an hour repeats, and a local time can name only its first occurrence.
  const isAmbiguous = zone !== LOCAL && zone.instantOf(zone.wallOf(end)) !== end;
  return isAmbiguous ? { kind: "utc", wall: end } : { ...start, wall: zone.wallOf(end) };
}

function withSpan(component: Component, start: TimeValue, end: TimeValue): Component {
  const wasAllDay = timeOf(propertyOf(component, "DTSTART"))?.kind === "date";
  const flags = component.properties.map(({ name }) => name).filter((name) => ALL_DAY_FLAG.test(name));
  const outdated = wasAllDay === (start.kind === "date") ? [] : [...flags, "X-EPOCAGENDAENTRYTYPE"];
  const timed = (name: string, time: TimeValue) => withTime(propertyOf(component, name) ?? { name }, time);
  return setting(without(component, "DURATION", ...outdated), timed("DTSTART", start), timed("DTEND", end));
}

/** Gives the component this start, and the length that the form says. */
export function startingAt(
  component: Component,
  start: TimeValue,
  fields: EventFields,
  zones: readonly Component[],
): Component {
  return withSpan(component, start, endFor(start, fields, zones));
}

/** Gives a component that does not repeat the form's times. */
export function withTimes(component: Component, fields: EventFields, zones: readonly Component[]): Component {
  const form = formFor(fields.allDay, false, timeOf(propertyOf(component, "DTSTART")));
  const start = timeIn(form, fields.start, zones);
  const isAmbiguous =
    form.tzid !== undefined && zoneOf(form, zones).instantOf(start.wall) !== secondsOf(fields.start);
  return startingAt(
    component,
    isAmbiguous ? timeIn({ kind: "utc" }, fields.start, zones) : start,
    fields,
    zones,
  );
}
