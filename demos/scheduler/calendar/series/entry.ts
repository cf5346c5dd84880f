import { paramOf, propertyOf, valueOf, type Component } from "../model/component.js";
import { textOf } from "../model/text.js";
import { DAY, dayOf } from "../time/civil.js";
import { parseDuration, roughSeconds, type Duration } from "../time/duration.js";
import { zoneOf } from "../time/find-zone.js";
import { timeOf, type TimeValue } from "../time/time-value.js";
import { LOCAL, type Zone } from "../time/zone.js";

export interface Alarm {
  component: Component;
  /** An instant, or a distance from the occurrence's start or end. */
  trigger: number | { from: "start" | "end"; offset: Duration };
  /** Seconds after the trigger at which it rings: 0, and one for each repetition. */
  delays: number[];
}

/** One VEVENT, parsed. */
export interface Entry {
  component: Component;
  start: TimeValue;
  zone: Zone;
  length: Duration;
  summary: string;
  notes: string;
  location: string;
  cancelled: boolean;
  alarms: Alarm[];
}

const MAX_REPETITIONS = 20;
/** Other actions do not ring: the server sends email alarms, and Apple writes NONE to switch its default off. */
const RINGING_ACTIONS = ["DISPLAY", "AUDIO"];

function readAlarm(component: Component): Alarm[] {
  const property = propertyOf(component, "TRIGGER");
  const action = valueOf(component, "ACTION") ?? "DISPLAY";
  if (component.name !== "VALARM" || !property || !RINGING_ACTIONS.includes(action)) return [];
  const offset = parseDuration(property.value);
  const from = paramOf(property, "RELATED") === "END" ? "end" : "start";
  const trigger: Alarm["trigger"] | undefined = offset ? { from, offset } : timeOf(property)?.wall;
  if (trigger === undefined) return [];

  const pause = roughSeconds(parseDuration(valueOf(component, "DURATION") ?? "") ?? { days: 0, seconds: 0 });
  const repetitions = pause > 0 ? Math.min(Number(valueOf(component, "REPEAT")) || 0, MAX_REPETITIONS) : 0;
  const delays = Array.from({ length: Math.max(repetitions, 0) + 1 }, (_, index) => index * pause);
  return [{ component, trigger, delays }];
}

export function lengthBetween(start: TimeValue, end: TimeValue, zones: readonly Component[]): Duration {
  if (start.kind === "date")
    return { days: Math.max(Math.ceil(end.wall / DAY) - dayOf(start.wall), 1), seconds: 0 };
  const [startZone, endZone] = [zoneOf(start, zones), zoneOf(end, zones)];
  if (startZone === LOCAL) {
    const seconds = Math.max(end.wall - start.wall, 0);
    return { days: dayOf(seconds), seconds: seconds % DAY };
  }
  const seconds =
    (endZone === LOCAL ? startZone : endZone).instantOf(end.wall) - startZone.instantOf(start.wall);
  return { days: 0, seconds: Math.max(seconds, 0) };
}

function lengthOf(component: Component, start: TimeValue, zones: readonly Component[]): Duration {
  const end = timeOf(propertyOf(component, "DTEND"));
  if (end) return lengthBetween(start, end, zones);
  const duration = parseDuration(valueOf(component, "DURATION") ?? "");
  const seconds = duration ? Math.max(roughSeconds(duration), 0) : 0;
  if (start.kind === "date") return { days: Math.max(Math.ceil(seconds / DAY), 1), seconds: 0 };
  return duration && seconds > 0 ? duration : { days: 0, seconds: 0 };
}

export function readEntry(component: Component, zones: readonly Component[]): Entry | undefined {
  const start = timeOf(propertyOf(component, "DTSTART"));
  if (component.name !== "VEVENT" || !start) return undefined;
  return {
    component,
    start,
    zone: zoneOf(start, zones),
    length: lengthOf(component, start, zones),
    summary: textOf(component, "SUMMARY"),
    notes: textOf(component, "DESCRIPTION"),
    location: textOf(component, "LOCATION"),
    cancelled: valueOf(component, "STATUS") === "CANCELLED",
    alarms: component.components.flatMap(readAlarm),
  };
}
