import { DAY, dayOf, LAST_TIME, MINUTE, timeOfDay, YEAR } from "../time/civil.js";
import type { TimeValue } from "../time/time-value.js";
import { LOCAL, midnightNear, type Zone } from "../time/zone.js";
import type { Rule } from "./rule.js";
import { createWalk } from "./walk.js";

/** What to do after a time: go on, leave out the rest of its day, or end. */
type Step = "next" | "next-day" | "stop";

export interface Recurrence {
  readonly rule: Rule;
  /** Visits the rule's wall times from `from` to `to`, both included, in order. */
  visit(from: number, to: number, visitor: (wall: number) => Step): void;
  /** The wall time after which the rule has ended, or `limit` if that comes first. */
  endBy(limit: number): number;
}

/** COUNT has to be counted from the start, so it is followed only this far. */
const COUNTED_SPAN = 400 * YEAR;

function firstIndexFrom(times: readonly number[], time: number): number {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? 0) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The wall time of an UNTIL for an event without a zone. It is taken as written, but for this: Exchange ends a
 * series of whole days with the last one's local midnight, in UTC.
 */
function floatingEnd({ kind, wall }: TimeValue, start: number): number {
  const mayBeMidnight = kind === "utc" && timeOfDay(start) === 0 && wall % (15 * MINUTE) === 0;
  return mayBeMidnight ? Math.max(midnightNear(wall), wall) : wall;
}

function untilOf({ until }: Rule, start: number, zone: Zone): number {
  if (!until) return LAST_TIME;
  if (until.kind === "date") return until.wall + DAY - 1;
  if (zone === LOCAL) return floatingEnd(until, start);
  return until.kind === "utc" ? zone.wallOf(until.wall) : until.wall;
}

/** In an RRULE the start counts as the first time, even if it does not fit the pattern. In an EXRULE it does not. */
export function createRecurrence(rule: Rule, start: number, zone: Zone, countsStart = true): Recurrence {
  // A rule for another calendar system would give wrong dates in the Gregorian one.
  const walk = rule.otherCalendar ? () => undefined : createWalk(rule, start);
  const first = countsStart ? start + 1 : start;
  let end = untilOf(rule, start, zone);
  let uncounted = (rule.count ?? 0) - Number(countsStart);
  let nextDayToCount = dayOf(start);
  if (rule.count !== undefined) end = Math.min(end, uncounted > 0 ? start + COUNTED_SPAN : start);

  function endBy(limit: number): number {
    const lastDay = dayOf(Math.min(limit, end));
    const mayRunOut = uncounted > 0 && uncounted <= (lastDay + 1 - nextDayToCount) * DAY;
    if (mayRunOut) {
      walk(nextDayToCount, lastDay, (day, times) => {
        const skipped = firstIndexFrom(times, first - day * DAY);
        const last = times[skipped + uncounted - 1];
        if (last !== undefined) end = Math.min(end, day * DAY + last);
        uncounted -= times.length - skipped;
        return uncounted > 0;
      });
      nextDayToCount = lastDay + 1;
    }
    return Math.min(limit, end);
  }

  function visit(from: number, to: number, visitor: (wall: number) => Step): void {
    const low = Math.max(from, first);
    const latest = Math.min(to, end);
    if (low > latest) return;
    let high: number | undefined;
    walk(dayOf(low), dayOf(latest), (day, times) => {
      if (times.length === 0) return true;
      // Counting starts only at a match, so a rule that never matches is never counted.
      high ??= endBy(to);
      for (let index = firstIndexFrom(times, low - day * DAY); index < times.length; index++) {
        const wall = day * DAY + (times[index] ?? 0);
        const step = wall > high ? "stop" : visitor(wall);
        if (step !== "next") return step === "next-day";
      }
      return true;
    });
  }

  return { rule, visit, endBy };
}

export function includesTime(recurrence: Recurrence, wall: number): boolean {
  let found = false;
  recurrence.visit(wall, wall, () => {
    found = true;
    return "stop";
  });
  return found;
}
