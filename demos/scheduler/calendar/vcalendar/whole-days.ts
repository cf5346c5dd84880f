// vCalendar has no whole days. Handsets write them from local 00:00 to 23:59, often in UTC, and often with
// no zone or with one that lacks its summer time.

import { valueOf, type Component } from "../model/component.js";
import { civilOf, DAY, dayOf, HOUR, MINUTE, timeOfDay, weekdayOf, YEAR } from "../time/civil.js";
import type { TimeValue } from "../time/time-value.js";
import { LOCAL, midnightNear, offsetAt, type Zone } from "../time/zone.js";
import type { HomeZone } from "./read-zone.js";
import { ALL_DAY_FLAG } from "./vocabulary.js";

/** The months in which clocks are changed, on a Sunday. */
const CHANGING_MONTHS = [3, 4, 9, 10, 11];

const endsDay = (wall: number) => timeOfDay(wall) >= DAY - MINUTE;
const isAnHourFromMidnight = (wall: number) => [HOUR, DAY - HOUR].includes(timeOfDay(wall));

function mayHaveClockChange(start: number, end: number): boolean {
  const firstDay = dayOf(start + DAY / 2);
  const sunday = firstDay + 6 - weekdayOf(firstDay);
  return sunday <= dayOf(end - DAY / 2) && CHANGING_MONTHS.includes(civilOf(sunday).month);
}

/** Whether two instants are 00:00 and 23:59 on some clock. */
export function mayBeWholeDays(start: number, end: number): boolean {
  const length = end - start;
  if (start % (15 * MINUTE) !== 0 || length < DAY - 2 * HOUR) return false;
  return (
    endsDay(length) || ((endsDay(length - HOUR) || endsDay(length + HOUR)) && mayHaveClockChange(start, end))
  );
}

function hasSummerTime(zone: Zone, time: number): boolean {
  return [-2, -1, 1, 2].some(
    (quarter) => offsetAt(zone, time + (quarter * YEAR) / 4) !== offsetAt(zone, time),
  );
}

function areWholeDays(start: number, end: number, home: HomeZone | undefined): boolean {
  if (!mayBeWholeDays(start, end)) return false;
  if (!home) return true;
  const wall = home.zone.wallOf(start);
  const isMidnight = timeOfDay(wall) === 0;
  if (isMidnight && endsDay(home.zone.wallOf(end))) return true;
  return (isMidnight || isAnHourFromMidnight(wall)) && !hasSummerTime(home.zone, start);
}

export function isAllDay(
  entry: Component,
  start: TimeValue,
  end: TimeValue | undefined,
  home: HomeZone | undefined,
): boolean {
  if (start.kind === "date") return true;
  const flag = entry.properties.find(({ name }) => ALL_DAY_FLAG.test(name));
  if (flag) return /^(1|TRUE|YES|SET)$/i.test(flag.value.trim());
  const isUntimed = /^(EVENT|ANNIVERSARY)$/i.test(valueOf(entry, "X-EPOCAGENDAENTRYTYPE")?.trim() ?? "");
  if (start.kind === "utc")
    return isUntimed || (end?.kind === "utc" && areWholeDays(start.wall, end.wall, home));
  if (timeOfDay(start.wall) !== 0) return false;
  if (isUntimed) return true;
  if (start.tzid !== undefined) return false;
  const endWall = end && (home && end.kind === "utc" ? home.zone.wallOf(end.wall) : end.wall);
  return endWall === undefined || timeOfDay(endWall) === 0 || endsDay(endWall);
}

/** Makes a function that puts the times of a whole-day entry on the clock of the handset that wrote it. */
export function createDayClock(
  start: TimeValue | undefined,
  home: HomeZone | undefined,
): (time: TimeValue) => number {
  const wallOf = ({ kind, wall }: TimeValue) => (home && kind === "utc" ? home.zone.wallOf(wall) : wall);
  if (start?.kind !== "utc") return wallOf;
  const first = wallOf(start);
  const onDevice = LOCAL.wallOf(start.wall);
  let midnight = timeOfDay(onDevice) === 0 ? onDevice : midnightNear(first);
  if (home) midnight = isAnHourFromMidnight(first) ? midnightNear(first) : first;
  return (time) => (time.kind === "utc" ? wallOf(time) + midnight - first : time.wall);
}

/** An end or an exception that lies in the other half of the year than the start is an hour off. */
export function withoutSummerHour(wall: number): number {
  if (timeOfDay(wall) === DAY - HOUR) return wall + HOUR;
  return timeOfDay(wall) >= HOUR - MINUTE && timeOfDay(wall) <= HOUR ? wall - HOUR : wall;
}
