import {
  paramOf,
  propertiesOf,
  propertyOf,
  type CalendarEvent,
  type Component,
  type Property,
} from "../model/component.js";
import { createRecurrence, type Recurrence } from "../rules/recurrence.js";
import { parseRule } from "../rules/rule.js";
import { DAY, dayOf, timeOfDay } from "../time/civil.js";
import { parseDuration, roughSeconds, type Duration } from "../time/duration.js";
import { zoneOf } from "../time/find-zone.js";
import { parseTime, timeOf, timesOf, type TimeValue } from "../time/time-value.js";
import { LOCAL, UTC } from "../time/zone.js";
import { lengthBetween, readEntry, type Entry } from "./entry.js";

/** An occurrence that differs from its series. */
export interface Override extends Entry {
  id: number;
  /** Whether the later occurrences change with it. */
  andFuture: boolean;
}

export function isOverride(entry: Entry): entry is Override {
  return "id" in entry;
}

/** What makes an event repeat. Times are on the clock of the main entry. */
export interface Pattern {
  recurrences: Recurrence[];
  exclusions: Recurrence[];
  /** The start, and each RDATE. */
  dates: { wall: number; length?: Duration }[];
  excludedIds: ReadonlySet<number>;
  excludedDays: ReadonlySet<number>;
}

/** An event, parsed. An invitation to single occurrences has overrides and no main entry. */
export interface Series {
  event: CalendarEvent;
  main: Entry | undefined;
  pattern: Pattern | undefined;
  overrides: ReadonlyMap<number, Override>;
  hasAlarms: boolean;
  /** No occurrence reaches outside these days, in any zone. Most events are ruled out by them alone. */
  firstDay: number;
  lastDay: number;
}

/** Names an occurrence by its original start: the instant, or the wall time if the event has no zone. */
export function idOf({ zone }: Entry, wall: number): number {
  return zone === LOCAL ? wall : zone.instantOf(wall);
}

export function wallOfId({ zone }: Entry, id: number): number {
  return zone === LOCAL ? id : zone.wallOf(id);
}

/** Programs do not always write EXDATE, RDATE and RECURRENCE-ID in the form of the start, as they should. */
export function wallIn(main: Entry, time: TimeValue, zones: readonly Component[]): number {
  if (main.start.kind === "date" || time.kind === "date") {
    return dayOf(time.wall) * DAY + timeOfDay(main.start.wall);
  }
  const zone = zoneOf(time, zones);
  if (zone === main.zone || zone === LOCAL || main.zone === LOCAL) return time.wall;
  return main.zone.wallOf(zone.instantOf(time.wall));
}

function recurrencesOf(main: Entry, name: "RRULE" | "EXRULE"): Recurrence[] {
  return propertiesOf(main.component, name).flatMap(({ value }) => {
    const rule = parseRule(value);
    if (typeof rule === "string") return [];
    const noTimes = { BYHOUR: undefined, BYMINUTE: undefined, BYSECOND: undefined };
    const by = main.start.kind === "date" ? { ...rule.by, ...noTimes } : rule.by;
    return createRecurrence({ ...rule, by }, main.start.wall, main.zone, name === "RRULE");
  });
}

function datesOf(main: Entry, property: Property, zones: readonly Component[]): Pattern["dates"] {
  const tzid = paramOf(property, "TZID");
  return property.value.split(",").flatMap((item) => {
    const [startText = "", endText = ""] = item.split("/");
    const [start, end] = [parseTime(startText, tzid), parseTime(endText, tzid)];
    if (!start) return [];
    const length = end ? lengthBetween(start, end, zones) : parseDuration(endText);
    const isUsable = length && roughSeconds(length) >= 0 && main.start.kind !== "date";
    return { wall: wallIn(main, start, zones), length: isUsable ? length : undefined };
  });
}

export const PATTERN_PROPERTIES = ["RRULE", "RDATE", "EXDATE", "EXRULE"];

const NO_NUMBERS = new Set<number>();
const setOf = (numbers: number[]) => (numbers.length > 0 ? new Set(numbers) : NO_NUMBERS);

function readPattern(main: Entry, zones: readonly Component[]): Pattern {
  const excluded = propertiesOf(main.component, "EXDATE").flatMap(timesOf);
  const added = propertiesOf(main.component, "RDATE").flatMap((property) => datesOf(main, property, zones));
  return {
    recurrences: recurrencesOf(main, "RRULE"),
    exclusions: recurrencesOf(main, "EXRULE"),
    dates: added.concat({ wall: main.start.wall }),
    excludedIds: setOf(excluded.map((time) => idOf(main, wallIn(main, time, zones)))),
    excludedDays: setOf(excluded.filter(({ kind }) => kind === "date").map(({ wall }) => dayOf(wall))),
  };
}

function readOverride(entry: Entry, main: Entry | undefined, zones: readonly Component[]): Override {
  const property = propertyOf(entry.component, "RECURRENCE-ID");
  const time = timeOf(property) ?? entry.start;
  const zone = zoneOf(time, zones);
  const id = main
    ? idOf(main, wallIn(main, time, zones))
    : (zone === LOCAL ? UTC : zone).instantOf(time.wall);
  return { ...entry, id, andFuture: paramOf(property, "RANGE") === "THISANDFUTURE" };
}

/** Changes to "this and later" occurrences are limited, because each one expands the whole series again. */
export const MAX_FUTURE_CHANGES = 50;
const MARGIN_IN_DAYS = 2;
/** Infinity would make the engine keep the days of every series as floats, each in a box of its own. */
const ANY_DAY = 1e9;
const NO_OVERRIDES = new Map<number, Override>();

function readSeries(event: CalendarEvent): Series {
  const entries = event.components
    .map((component) => readEntry(component, event.zones))
    .filter((entry) => entry !== undefined);
  const hasAlarms = entries.some(({ alarms }) => alarms.length > 0);
  const main = entries.find(({ component }) => !propertyOf(component, "RECURRENCE-ID"));
  if (
    main &&
    entries.length === 1 &&
    !main.component.properties.some(({ name }) => PATTERN_PROPERTIES.includes(name))
  ) {
    const firstDay = dayOf(main.start.wall) - MARGIN_IN_DAYS;
    const lastDay = dayOf(main.start.wall + roughSeconds(main.length)) + MARGIN_IN_DAYS;
    return { event, main, pattern: undefined, overrides: NO_OVERRIDES, hasAlarms, firstDay, lastDay };
  }
  const overrides = entries
    .filter((entry) => entry !== main)
    .map((entry) => readOverride(entry, main, event.zones))
    .sort((a, b) => a.id - b.id);
  for (const surplus of overrides.filter(({ andFuture }) => andFuture).slice(MAX_FUTURE_CHANGES))
    surplus.andFuture = false;
  return {
    event,
    main,
    pattern: main && readPattern(main, event.zones),
    overrides:
      overrides.length > 0 ? new Map(overrides.map((override) => [override.id, override])) : NO_OVERRIDES,
    hasAlarms,
    firstDay: -ANY_DAY,
    lastDay: ANY_DAY,
  };
}

const parsed = new WeakMap<CalendarEvent, Series>();

export function seriesOf(event: CalendarEvent): Series {
  let series = parsed.get(event);
  if (!series) parsed.set(event, (series = readSeries(event)));
  return series;
}

export function repeats({ pattern, overrides }: Series): boolean {
  return (
    overrides.size > 1 ||
    (!!pattern && pattern.recurrences.length + pattern.dates.length + overrides.size > 1)
  );
}

export function entriesOf({ main, overrides }: Series): Entry[] {
  return main ? [main, ...overrides.values()] : [...overrides.values()];
}
