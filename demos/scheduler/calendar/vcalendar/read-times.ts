import { propertyOf, type Component } from "../model/component.js";
import { DAY, dayOf, timeOfDay } from "../time/civil.js";
import { formatTime, timeOf, type TimeValue } from "../time/time-value.js";
import type { HomeZone } from "./read-zone.js";
import { createDayClock, isAllDay, withoutSummerHour } from "./whole-days.js";

/** Puts the times of one vCalendar entry into the forms that iCalendar has for them. */
export interface Clock {
  start: TimeValue | undefined;
  /** Whether the results name the home zone. */
  usesZone: boolean;
  convert(time: TimeValue): TimeValue;
  convertEnd(time: TimeValue): TimeValue;
  until(end: TimeValue): string;
  /** Seconds from the start to this time. */
  sinceStart(time: TimeValue): number;
  instantOf(time: TimeValue): number;
}

export function createClock(entry: Component, home: HomeZone | undefined, repeats: boolean): Clock {
  const end = timeOf(propertyOf(entry, "DTEND"));
  const start = timeOf(propertyOf(entry, "DTSTART"));
  const wallOf = ({ kind, wall }: TimeValue) => (home && kind === "utc" ? home.zone.wallOf(wall) : wall);
  const instantOf = ({ kind, wall }: TimeValue) =>
    home && kind !== "utc" ? home.zone.instantOf(wall) : wall;
  const allDay = !!start && entry.name === "VEVENT" && isAllDay(entry, start, end, home);
  // A series keeps its hour on the home clock in summer and winter. A single time needs no zone.
  const usesZone = !!home && repeats && !allDay && start?.tzid === undefined;

  const dayWallOf = createDayClock(start, home);
  const boundaryOf = (time: TimeValue) =>
    time.kind === "utc" ? withoutSummerHour(dayWallOf(time)) : time.wall;

  function convert(time: TimeValue): TimeValue {
    if (allDay) return { kind: "date", wall: dayOf(boundaryOf(time)) * DAY };
    if (time.kind === "date" || time.tzid !== undefined) return time;
    if (!home)
      return time.kind === "clock" && start
        ? { ...start, kind: start.kind === "utc" ? "utc" : "clock", wall: time.wall }
        : time;
    return usesZone
      ? { kind: "clock", tzid: home.tzid, wall: wallOf(time) }
      : { kind: "utc", wall: instantOf(time) };
  }

  function convertEnd(time: TimeValue): TimeValue {
    if (!allDay) return convert(time);
    return {
      kind: "date",
      wall: Math.max(Math.ceil(boundaryOf(time) / DAY) * DAY, convert(start).wall + DAY),
    };
  }

  function until(last: TimeValue): string {
    if (allDay) return formatTime(convert(last));
    // Handsets write the last day of a series as its local midnight.
    const isDay = last.kind !== "utc" && timeOfDay(last.wall) === 0;
    const time: TimeValue = isDay ? { kind: "clock", wall: last.wall + DAY - 1 } : last;
    const floats = !home && start?.kind !== "utc";
    return formatTime(
      floats ? { ...time, kind: start?.tzid ? time.kind : "clock" } : { kind: "utc", wall: instantOf(time) },
    );
  }

  function sinceStart(time: TimeValue): number {
    if (!start) return 0;
    return allDay ? dayWallOf(time) - convert(start).wall : instantOf(time) - instantOf(start);
  }

  return { start: start && convert(start), usesZone, convert, convertEnd, until, sinceStart, instantOf };
}
