import { propertiesOf, propertyOf, valueOf, type Component } from "../model/component.js";
import { createCache } from "../model/cache.js";
import { createRecurrence, type Recurrence } from "../rules/recurrence.js";
import { parseRule } from "../rules/rule.js";
import { DAY, YEAR } from "./civil.js";
import { parseOffset, timeOf, timesOf, type TimeValue } from "./time-value.js";
import { zoneFromOffsets, type Transition, type Zone } from "./zone.js";

/** A STANDARD or DAYLIGHT component. Its wall times are on the clock as it was before. */
interface Observance {
  before: number;
  after: number;
  dates: number[];
  recurrences: Recurrence[];
}

function readObservance(component: Component): Observance[] {
  const after = parseOffset(valueOf(component, "TZOFFSETTO") ?? "");
  const first = timeOf(propertyOf(component, "DTSTART"));
  if (after === undefined || !first) return [];
  const before = parseOffset(valueOf(component, "TZOFFSETFROM") ?? "") ?? after;
  const wallOf = ({ kind, wall }: TimeValue) => (kind === "utc" ? wall + before : wall);
  const start = wallOf(first);
  const clock = zoneFromOffsets(() => before);
  const recurrences = propertiesOf(component, "RRULE").flatMap(({ value }) => {
    const rule = parseRule(value);
    return typeof rule === "string" ? [] : createRecurrence(rule, start, clock);
  });
  const dates = [first].concat(propertiesOf(component, "RDATE").flatMap(timesOf)).map(wallOf);
  return [{ before, after, dates, recurrences }];
}

/** The rules of zones are yearly, so the last transition of one is no further back than this. */
const LONGEST_PAUSE = 2 * YEAR;

/** Its transitions from `from` to `to`, and the last one before. */
function transitionsOf(observance: Observance, from: number, to: number): Transition[] {
  const { before, after, dates, recurrences } = observance;
  const walls = dates.slice();
  for (const recurrence of recurrences) {
    recurrence.visit(recurrence.endBy(from) - LONGEST_PAUSE, to + DAY, (wall) => {
      walls.push(wall);
      return "next-day";
    });
  }
  return walls.map((wall) => ({ at: wall - before, before, after }));
}

function createZone(observances: Observance[]): Zone {
  const years = new Map<number, { offset: number; transitions: Transition[] }>();
  function readYear(index: number) {
    const [from, to] = [index * YEAR, (index + 1) * YEAR];
    const all = observances.flatMap((one) => transitionsOf(one, from, to)).sort((a, b) => a.at - b.at);
    const year = {
      offset: all.filter(({ at }) => at < from).pop()?.after ?? all[0]?.before ?? 0,
      transitions: all.filter(({ at }) => at >= from && at < to),
    };
    years.set(index, year);
    return year;
  }
  return zoneFromOffsets((instant) => {
    const index = Math.floor(instant / YEAR);
    const year = years.get(index) ?? readYear(index);
    let { offset } = year;
    for (const { at, after } of year.transitions) if (at <= instant) offset = after;
    return offset;
  });
}

const byObject = new WeakMap<Component, Zone | undefined>();
// Events that come out of storage each have their own copy of a definition.
const byContent = createCache<Zone | undefined>(200);

/** The zone that a VTIMEZONE defines, unless it has no observance that can be read. */
export function definedZone(definition: Component): Zone | undefined {
  if (!byObject.has(definition)) {
    const zone = byContent(JSON.stringify(definition.components), () => {
      const observances = definition.components.flatMap(readObservance);
      return observances.length > 0 ? createZone(observances) : undefined;
    });
    byObject.set(definition, zone);
  }
  return byObject.get(definition);
}
