import { includesTime } from "../rules/recurrence.js";
import { DAY, dayOf, FIRST_TIME, HOUR, LAST_TIME } from "../time/civil.js";
import { roughSeconds } from "../time/duration.js";
import { LOCAL, offsetAt } from "../time/zone.js";
import type { Entry } from "./entry.js";
import { idOf, wallIn, wallOfId, type Override, type Pattern, type Series } from "./series.js";

/** An occurrence, in seconds. */
export interface Instance {
  series: Series;
  entry: Entry;
  id: number;
  start: number;
  end: number;
}

/**
 * How many more times rules may give on days where they already gave one. When it is spent they give one a
 * day, so that a rule for every second marks its days and hides no other event.
 */
export interface Allowance {
  left: number;
}

/** A span, and the instances that were found to overlap it, in no order. */
interface Query {
  from: number;
  to: number;
  allowance: Allowance;
  found: Instance[];
}

const EXTRA_TIMES_PER_QUERY = 20_000;
const EXTRA_TIMES_PER_EVENT = 10_000;
const TIMES_PER_EVENT = 50_000;

/** Each occurrence of a rule is listed for this long, or a daily one of a thousand years would fill the memory. */
const LONGEST_LISTED = 1000 * DAY;

export function createAllowance(): Allowance {
  return { left: EXTRA_TIMES_PER_QUERY };
}

export function instanceAt(
  series: Series,
  entry: Entry,
  id: number,
  wall: number,
  length = entry.length,
): Instance {
  const start = entry.zone.instantOf(wall);
  const end = (length.days === 0 ? start : entry.zone.instantOf(wall + length.days * DAY)) + length.seconds;
  return { series, entry, id, start, end };
}

function overlaps({ start, end }: Instance, from: number, to: number): boolean {
  return start < to && (end > from || start >= from);
}

export function isExcluded(
  { excludedIds, excludedDays, exclusions }: Pattern,
  id: number,
  wall: number,
): boolean {
  if (excludedIds.size > 0 && (excludedIds.has(id) || excludedDays.has(dayOf(wall)))) return true;
  return exclusions.length > 0 && exclusions.some((exclusion) => includesTime(exclusion, wall));
}

/** The part of a series, by original wall times, that one entry describes, and how far that moves it. */
interface Stretch {
  entry: Entry;
  first: number;
  last: number;
  shift: number;
}

function stretchesOf({ overrides, event }: Series, main: Entry): Stretch[] {
  let stretch: Stretch = { entry: main, first: FIRST_TIME, last: LAST_TIME, shift: 0 };
  const stretches = [stretch];
  for (const override of overrides.values()) {
    if (!override.andFuture) continue;
    const first = wallOfId(main, override.id);
    const isAlike = (override.start.kind === "date") === (main.start.kind === "date");
    const start = isAlike ? wallIn(main, override.start, event.zones) : override.start.wall;
    stretch.last = first - 1;
    stretch = {
      entry: isAlike ? { ...override, zone: main.zone } : override,
      first,
      last: LAST_TIME,
      shift: start - first,
    };
    stretches.push(stretch);
  }
  return stretches;
}

/** The wall times between which an occurrence must start to overlap the span. */
function wallSpan({ zone, length }: Entry, from: number, to: number): [number, number] {
  const first = Math.max(from - roughSeconds(length), FIRST_TIME);
  const last = Math.min(to, LAST_TIME);
  const lowest = Math.min(
    offsetAt(zone, first - 3 * HOUR),
    offsetAt(zone, first + 3 * HOUR),
    offsetAt(zone, from),
  );
  return [first + lowest, last + Math.max(offsetAt(zone, last - 3 * HOUR), offsetAt(zone, last))];
}

function collectPattern(series: Series, { from, to, allowance, found }: Query): void {
  const { main, pattern, overrides } = series;
  if (!main || !pattern) return;
  const allDay = main.start.kind === "date";
  let seen: Set<number> | undefined;
  const reserve = Math.max(allowance.left - EXTRA_TIMES_PER_EVENT, 0);
  let visited = 0;

  for (const { entry, first, last, shift } of stretchesOf(series, main)) {
    const add = (wall: number, length = entry.length) => {
      const id = idOf(main, wall);
      if (seen?.has(id) || overrides.has(id) || isExcluded(pattern, id, wall)) return;
      (seen ??= new Set()).add(id);
      const instance = instanceAt(series, entry, id, wall + shift, length);
      if (overlaps(instance, from, to)) found.push(instance);
    };
    const [low, high] = wallSpan(entry, from, to);
    const lowest = Math.max(low - shift, first);
    const highest = Math.min(high - shift, last);
    for (const { wall, length } of pattern.dates) {
      if (wall >= (length ? first : lowest) && wall <= highest) add(wall, length);
    }
    for (const recurrence of pattern.recurrences) {
      let previousDay = NaN;
      recurrence.visit(
        Math.max(lowest, from - shift - LONGEST_LISTED),
        allDay ? (dayOf(highest) + 1) * DAY - 1 : highest,
        (wall) => {
          const day = dayOf(wall);
          add(allDay ? day * DAY : wall);
          if (day === previousDay) allowance.left--;
          previousDay = day;
          if (++visited >= TIMES_PER_EVENT) return "stop";
          return allowance.left > reserve && !allDay ? "next" : "next-day";
        },
      );
    }
  }
}

function overrideInstance(series: Series, override: Override): Instance | undefined {
  const { main, pattern } = series;
  if (main && pattern && isExcluded(pattern, override.id, wallOfId(main, override.id))) return undefined;
  return instanceAt(series, override, override.id, override.start.wall);
}

export function collectInstances(series: Series, query: Query): void {
  const { from, to, found } = query;
  if (series.firstDay * DAY >= to || series.lastDay * DAY < from) return;
  const { main, pattern, overrides } = series;
  if (main && !pattern) {
    const instance = instanceAt(series, main, idOf(main, main.start.wall), main.start.wall);
    if (overlaps(instance, from, to)) found.push(instance);
    return;
  }
  collectPattern(series, query);
  for (const override of overrides.values()) {
    const instance = overrideInstance(series, override);
    if (instance && overlaps(instance, from, to)) found.push(instance);
  }
}

export function instancesBetween(
  series: Series,
  from: number,
  to: number,
  allowance = createAllowance(),
): Instance[] {
  const found: Instance[] = [];
  collectInstances(series, { from, to, allowance, found });
  return found.sort((a, b) => a.start - b.start);
}

export function instanceWithId(series: Series, id: number): Instance | undefined {
  const { main, overrides } = series;
  const override = overrides.get(id);
  if (override) return overrideInstance(series, override);
  if (!main) return undefined;
  const wall = wallOfId(main, id);
  const stretch = stretchesOf(series, main).find(({ last }) => wall <= last);
  if (!stretch) return undefined;
  const start =
    stretch.shift === 0 && main.zone !== LOCAL ? id : stretch.entry.zone.instantOf(wall + stretch.shift);
  return instancesBetween(series, start, start + 1).find((instance) => instance.id === id);
}
