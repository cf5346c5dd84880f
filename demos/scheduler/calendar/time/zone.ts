import { civilOf, DAY, dayFrom, dayOf, HOUR, MINUTE, timeOfDay } from "./civil.js";
import type { Duration } from "./duration.js";

export interface Zone {
  wallOf(instant: number): number;
  /**
   * As RFC 5545 says, a repeated local time means its first occurrence, and a skipped one uses the offset from before
   * the change.
   */
  instantOf(wall: number): number;
}

export function zoneFromOffsets(offsetAt: (instant: number) => number): Zone {
  return {
    wallOf: (instant) => instant + offsetAt(instant),
    instantOf(wall) {
      const before = offsetAt(wall - DAY);
      if (offsetAt(wall - before) === before) return wall - before;
      const after = offsetAt(wall - before);
      return offsetAt(wall - after) === after ? wall - after : wall - before;
    },
  };
}

export const UTC: Zone = { wallOf: (instant) => instant, instantOf: (wall) => wall };

/** The device's zone. It caches nothing, because the zone changes when the user travels. */
export const LOCAL: Zone = {
  wallOf(instant) {
    const time = new Date(instant * 1000);
    const day = dayFrom(time.getFullYear(), time.getMonth() + 1, time.getDate());
    return day * DAY + time.getHours() * HOUR + time.getMinutes() * MINUTE + time.getSeconds();
  },
  instantOf(wall) {
    const { year, month, date } = civilOf(dayOf(wall));
    // Date would take the years up to 99 for 1900 to 1999, so they are given as months before 2000.
    return new Date(2000, (year - 2000) * 12 + month - 1, date, 0, 0, timeOfDay(wall)).getTime() / 1000;
  },
};

export function offsetAt(zone: Zone, instant: number): number {
  return zone.wallOf(instant) - instant;
}

/**
 * Finds the day whose local midnight this instant is, in an unknown zone. It assumes UTC-10 or further east, where
 * nearly everyone lives.
 */
export function midnightNear(instant: number): number {
  return (dayOf(instant) + Number(timeOfDay(instant) > 10 * HOUR)) * DAY;
}

export function addDuration(zone: Zone, instant: number, { days, seconds }: Duration): number {
  return (days === 0 ? instant : zone.instantOf(zone.wallOf(instant) + days * DAY)) + seconds;
}

/** No zone changes its offset twice within this time. */
export const STEADY_SPAN = 6 * DAY;

/** The first instant in (from, to] with another offset than at `from`. There must be one. */
export function changeBetween(offsetOf: (instant: number) => number, from: number, to: number): number {
  const offset = offsetOf(from);
  let [low, high] = [from, to];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (offsetOf(middle) === offset) low = middle;
    else high = middle;
  }
  return high;
}

export interface Transition {
  at: number;
  before: number;
  after: number;
}

export function transitionsBetween(zone: Zone, from: number, to: number): Transition[] {
  const offsetOf = (instant: number) => offsetAt(zone, instant);
  const transitions: Transition[] = [];
  for (let start = from; start < to; start += STEADY_SPAN) {
    const end = Math.min(start + STEADY_SPAN, to);
    const [before, after] = [offsetOf(start), offsetOf(end)];
    if (before !== after) transitions.push({ at: changeBetween(offsetOf, start, end), before, after });
  }
  return transitions;
}
