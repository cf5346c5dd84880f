import { civilOf, dayFrom, modulo, monthLength, weekdayOf } from "../time/civil.js";
import type { Rule } from "./rule.js";

/** Whether a list contains this position, counted from 1 at the start or from -1 at the end. */
function names(list: readonly number[], place: number, length: number): boolean {
  return list.includes(place) || list.includes(place - length - 1);
}

export function weekStartOf(day: number, { weekStart }: Rule): number {
  return day - modulo(weekdayOf(day) - weekStart, 7);
}

/** Week 1 is the first with four days of the year. */
export function firstWeekOf(year: number, rule: Rule): number {
  return weekStartOf(dayFrom(year, 1, 4), rule);
}

function isInWeeks(day: number, weeks: readonly number[], rule: Rule): boolean {
  const weekStart = weekStartOf(day, rule);
  const { year } = civilOf(weekStart + 3);
  const first = firstWeekOf(year, rule);
  return names(weeks, (weekStart - first) / 7 + 1, (firstWeekOf(year + 1, rule) - first) / 7);
}

/** What a rule leaves open about its days is taken from the first one. */
function dayPartsOf({ frequency, by }: Rule, startDay: number): Rule["by"] {
  if (by.BYDAY ?? by.BYMONTHDAY ?? by.BYYEARDAY) return by;
  const { month, date } = civilOf(startDay);
  if (frequency === "WEEKLY" || by.BYWEEKNO)
    return { ...by, BYDAY: [{ weekday: weekdayOf(startDay), nth: 0 }] };
  if (frequency === "MONTHLY") return { ...by, BYMONTHDAY: [date] };
  return frequency === "YEARLY" ? { BYMONTH: [month], ...by, BYMONTHDAY: [date] } : by;
}

/** Makes a function that lists the days from `first` to `last` that pass the rule's BY parts. */
export function createDayFilter(rule: Rule, startDay: number): (first: number, last: number) => number[] {
  const { BYMONTH, BYMONTHDAY, BYYEARDAY, BYWEEKNO, BYDAY } = dayPartsOf(rule, startDay);
  const countsInYear = rule.frequency === "YEARLY" && !BYMONTH;
  const counts = rule.frequency === "MONTHLY" || (rule.frequency === "YEARLY" && !BYWEEKNO);

  const listedDays = BYDAY ?? [];
  const weekdayBits = BYDAY ? BYDAY.reduce((bits, { weekday }) => bits | (1 << weekday), 0) : 0b1111111;
  const hasPlaces = counts && listedDays.some(({ nth }) => nth !== 0);

  function isListedWeekday(day: number, spanStart: number, spanEnd: number): boolean {
    const weekday = weekdayOf(day);
    for (const listed of listedDays) {
      if (listed.weekday !== weekday) continue;
      if (listed.nth === 0) return true;
      const nth = listed.nth > 0 ? Math.floor((day - spanStart) / 7) + 1 : Math.floor((day - spanEnd) / 7);
      if (nth === listed.nth) return true;
    }
    return false;
  }

  return (first, last) => {
    const days: number[] = [];
    for (let next = first; next <= last;) {
      const { year, month, date } = civilOf(next);
      const monthStart = next - date + 1;
      const monthEnd = dayFrom(year, month + 1, 1);
      const yearStart = dayFrom(year, 1, 1);
      const yearEnd = dayFrom(year + 1, 1, 1);
      const end = BYMONTH && !BYMONTH.includes(month) ? next : Math.min(monthEnd, last + 1);
      for (let day = next; day < end; day++) {
        if ((weekdayBits & (1 << weekdayOf(day))) === 0) continue;
        if (BYMONTHDAY && !names(BYMONTHDAY, day - monthStart + 1, monthEnd - monthStart)) continue;
        if (BYYEARDAY && !names(BYYEARDAY, day - yearStart + 1, yearEnd - yearStart)) continue;
        if (
          hasPlaces &&
          !isListedWeekday(day, countsInYear ? yearStart : monthStart, countsInYear ? yearEnd : monthEnd)
        )
          continue;
        if (!BYWEEKNO || isInWeeks(day, BYWEEKNO, rule)) days.push(day);
      }
      next = monthEnd;
    }
    return days;
  };
}

/** Makes a function that gives the day that stands in for those that a month lacks, if the rule has one. */
export function createStandInFinder(
  rule: Rule,
  startDay: number,
): (year: number, month: number) => number | undefined {
  const { BYMONTH, BYMONTHDAY = [], BYDAY } = dayPartsOf(rule, startDay);
  const { skip, frequency } = rule;
  const applies = skip && !BYDAY && (frequency === "MONTHLY" || frequency === "YEARLY");
  return (year, month) => {
    if (!applies || BYMONTH?.includes(month) === false) return undefined;
    if (BYMONTHDAY.every((date) => date <= monthLength(year, month))) return undefined;
    return dayFrom(year, month + 1, skip === "FORWARD" ? 1 : 0);
  };
}
