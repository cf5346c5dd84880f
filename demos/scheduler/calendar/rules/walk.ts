import { civilOf, dayFrom, dayOf } from "../time/civil.js";
import { createDayFilter, createStandInFinder, firstWeekOf, weekStartOf } from "./days.js";
import type { Rule } from "./rule.js";
import { createTimesOfDay, pickedIndexes } from "./times.js";

/** Numbers the years, months, weeks or days in which a rule steps. */
interface Periods {
  indexOf(day: number): number;
  firstDayOf(index: number): number;
}

const DAYS: Periods = { indexOf: (day) => day, firstDayOf: (index) => index };
const YEARS: Periods = { indexOf: (day) => civilOf(day).year, firstDayOf: (year) => dayFrom(year, 1, 1) };
const MONTHS: Periods = {
  indexOf(day) {
    const { year, month } = civilOf(day);
    return year * 12 + month;
  },
  firstDayOf: (index) => dayFrom(0, index, 1),
};

function periodsOf(rule: Rule): Periods {
  if (rule.frequency === "MONTHLY") return MONTHS;
  if (rule.frequency === "WEEKLY") {
    const origin = weekStartOf(0, rule);
    return { indexOf: (day) => Math.floor((day - origin) / 7), firstDayOf: (index) => origin + index * 7 };
  }
  if (rule.frequency !== "YEARLY") return DAYS;
  if (!rule.by.BYWEEKNO) return YEARS;
  return {
    indexOf: (day) => civilOf(weekStartOf(day, rule) + 3).year,
    firstDayOf: (year) => firstWeekOf(year, rule),
  };
}

/** Takes a day and its times, as seconds from midnight. Returning `false` ends the walk. */
type DayVisitor = (day: number, times: readonly number[]) => boolean;

const STRIDE_IN_DAYS = 64;

/**
 * Makes a function that visits the days of a rule's pattern from `first` to `last`, whatever its start and end.
 * It goes straight to `first` and never past `last`, so the span alone bounds its work.
 */
export function createWalk(
  rule: Rule,
  start: number,
): (first: number, last: number, visit: DayVisitor) => void {
  const periods = periodsOf(rule);
  const startIndex = periods.indexOf(dayOf(start));
  const daysBetween = createDayFilter(rule, dayOf(start));
  const standInOf = createStandInFinder(rule, dayOf(start));
  const timesOn = createTimesOfDay(rule, start);
  // For rules that step within a day, the times of each day take care of these two.
  const interval = periods === DAYS && rule.frequency !== "DAILY" ? 1 : rule.interval;
  const positions = periods === DAYS ? undefined : rule.by.BYSETPOS;

  // An EXRULE is asked about one time after another, mostly in the same period.
  let latest: { index: number; picked: Map<number, number[]> } | undefined;

  function pickedIn(index: number, picks: readonly number[]): Map<number, number[]> {
    if (latest?.index === index) return latest.picked;
    const days = daysBetween(periods.firstDayOf(index), periods.firstDayOf(index + 1) - 1);
    const times = timesOn(0);
    const picked = new Map<number, number[]>();
    for (const pick of pickedIndexes(picks, days.length * times.length)) {
      const day = days[Math.floor(pick / times.length)] ?? 0;
      picked.set(day, [...(picked.get(day) ?? []), times[pick % times.length] ?? 0]);
    }
    latest = { index, picked };
    return picked;
  }

  function walkPeriods(first: number, last: number, visit: DayVisitor, picks: readonly number[]): void {
    const firstIndex = startIndex + Math.ceil((periods.indexOf(first) - startIndex) / interval) * interval;
    for (let index = firstIndex; periods.firstDayOf(index) <= last; index += interval) {
      for (const [day, times] of pickedIn(index, picks)) {
        if (day >= first && day <= last && !visit(day, times)) return;
      }
    }
  }

  const isInStep = (day: number) => interval === 1 || (periods.indexOf(day) - startIndex) % interval === 0;

  function withStandIns(days: number[], first: number, last: number): number[] {
    const all = new Set(days);
    for (let index = MONTHS.indexOf(first - 1); index <= MONTHS.indexOf(last); index++) {
      const monthStart = MONTHS.firstDayOf(index);
      const { year, month } = civilOf(monthStart);
      const day = standInOf(year, month);
      if (day !== undefined && day >= first && day <= last && isInStep(monthStart)) all.add(day);
    }
    return [...all].sort((a, b) => a - b);
  }

  return (first, last, visit) => {
    if (positions) return walkPeriods(first, last, visit, positions);
    for (let from = first; from <= last; from += STRIDE_IN_DAYS) {
      const to = Math.min(from + STRIDE_IN_DAYS - 1, last);
      const days = daysBetween(from, to).filter(isInStep);
      for (const day of rule.skip ? withStandIns(days, from, to) : days) {
        if (!visit(day, timesOn(day))) return;
      }
    }
  };
}
