import { paramOf, withParams, type Component, type Property } from "../model/component.js";
import type { Entry } from "../series/entry.js";
import { idOf, wallIn } from "../series/series.js";
import { civilOf, DAY, dayFrom, dayOf, monthLength, timeOfDay } from "../time/civil.js";
import { formatDuration } from "../time/duration.js";
import { parseTime, withTime, type TimeForm, type TimeValue } from "../time/time-value.js";
import { isAllDay, type Change } from "./change.js";
import { firstDayFor } from "./repeat.js";
import { formFor, timeIn } from "./timing.js";

/** How a series moves when one of its occurrences is given a new start, or the series a new repeat. */
export interface Move {
  start: TimeValue;
  /** The form's date, at the series' new time. */
  target: TimeValue;
  /** Where an occurrence goes, from its wall time. If its month lacks the new day, it keeps the old one. */
  timeFor(wall: number): TimeValue;
  /** Where the series ends, from the wall time of its last occurrence. */
  endFor(wall: number): number;
}

type DayMap = (day: number) => number | undefined;

function byMonths(from: number, to: number, seriesDate: number): DayMap {
  const [old, target] = [civilOf(from), civilOf(to)];
  const months = (target.year - old.year) * 12 + target.month - old.month;
  return (day) => {
    const { year, month, date } = civilOf(day);
    // An added date must not land on the month's regular one.
    if (date !== seriesDate && seriesDate <= monthLength(year, month)) return day + to - from;
    return target.date <= monthLength(year, month + months)
      ? dayFrom(year, month + months, target.date)
      : undefined;
  };
}

/** The day on which the series starts, and where its days go, when the form's goes from `from` to `to`. */
function planDays({ instance, main, before, after }: Change, from: number, to: number): [number, DayMap] {
  const rules = instance.series.pattern?.recurrences.map(({ rule }) => rule) ?? [];
  const startDay = dayOf(main.start.wall);
  const shifted = (day: number) => day + to - from;
  const isFirst = instance.id === idOf(main, main.start.wall);
  if (after.repeat !== before.repeat)
    return [isFirst ? to : firstDayFor(after.repeat, shifted(startDay), to), shifted];
  if (from === to) return [startDay, shifted];

  const namesDays = rules.some(
    ({ by, skip }) => by.BYDAY ?? by.BYMONTHDAY ?? by.BYYEARDAY ?? by.BYWEEKNO ?? skip,
  );
  if (namesDays && (before.repeat === "custom" || before.repeat === "weekdays")) {
    if (!isFirst)
      throw new RangeError("This repeat sets its own days. Change one occurrence, or choose another repeat.");
    return [shifted(startDay), (day) => day];
  }
  const frequency = rules[0]?.frequency;
  if (frequency !== "MONTHLY" && frequency !== "YEARLY") return [shifted(startDay), shifted];

  const { year, month, date } = civilOf(startDay);
  const dayFor = byMonths(from, to, date);
  // If the first month lacks the new day, the series starts in the next that has it.
  const step = (frequency === "YEARLY" ? 12 : 1) * (rules[0]?.interval ?? 1);
  const later = (count: number) => byMonths(from, to, 1)(dayFrom(year, month + count * step, 1));
  let first = dayFor(startDay);
  for (let count = 1; first === undefined && count <= 8; count++) first = later(count);
  return [first ?? to, dayFor];
}

export function planMove(change: Change): Move {
  const { instance, main, zones, before, after } = change;
  // One occurrence may be a whole day in a series of times, or the other way round.
  const allDay = after.allDay === before.allDay ? isAllDay(main) : after.allDay;
  const form = formFor(allDay, isAllDay(main), main.start);
  const date: TimeForm = { kind: "date" };
  const from = timeIn(before.allDay ? date : main.start, before.start, zones).wall;
  const to = timeIn(after.allDay ? date : form, after.start, zones).wall;
  const keepsTime = timeOfDay(from) === timeOfDay(to) && allDay === isAllDay(main);
  const timeShift = keepsTime ? 0 : timeOfDay(to) - timeOfDay(main.start.wall);
  const timeOn = (day: number, wall: number): TimeValue => ({
    ...form,
    wall: day * DAY + (allDay ? 0 : timeOfDay(wall) + timeShift),
  });

  const recurrences = instance.series.pattern?.recurrences ?? [];
  const namesTimes = recurrences.some(({ rule: { by } }) => by.BYHOUR ?? by.BYMINUTE ?? by.BYSECOND);
  if (after.repeat === before.repeat && namesTimes && timeShift !== 0 && !allDay) {
    throw new RangeError("This repeat sets its own times. Change one occurrence, or choose another repeat.");
  }
  const [startDay, dayFor] = planDays(change, dayOf(from), dayOf(to));
  return {
    start: timeOn(startDay, main.start.wall),
    target: timeOn(dayOf(to), main.start.wall),
    timeFor: (wall) => timeOn(dayFor(dayOf(wall)) ?? dayOf(wall), wall),
    endFor: (wall) => timeOn(dayFor(dayOf(wall)) ?? dayOf(wall) + dayOf(to) - dayOf(from), wall).wall,
  };
}

/** Moves an EXDATE, RDATE or RECURRENCE-ID with its series. */
export function moveTimes(
  property: Property,
  main: Entry,
  move: Move,
  zones: readonly Component[],
): Property[] {
  const tzid = paramOf(property, "TZID");
  return property.value.split(",").flatMap((item) => {
    const [startText = "", endText] = item.split("/");
    const old = parseTime(startText, tzid);
    if (!old) return [];
    const time = move.timeFor(wallIn(main, old, zones));
    const moved = withTime(property, time);
    if (endText === undefined || time.kind === "date") return moved;
    const end = parseTime(endText, tzid);
    const length = end ? formatDuration(end.wall - old.wall) : endText;
    return withParams({ ...moved, value: `${moved.value}/${length}` }, { VALUE: "PERIOD" });
  });
}
