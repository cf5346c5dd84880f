import type { Recurrence } from "../rules/recurrence.js";
import { withParts, type Rule } from "../rules/rule.js";
import type { Entry } from "../series/entry.js";
import { idOf, type Series } from "../series/series.js";
import { civilOf, DAY, dayOf, LAST_TIME, secondsOf, timeOfDay, weekdayOf, YEAR } from "../time/civil.js";
import { formatTime, formatUtc, type TimeForm } from "../time/time-value.js";
import { LOCAL } from "../time/zone.js";

/** `custom` is any rule that the others cannot say. It can be kept, but not chosen. */
export type Repeat =
  "none" | "daily" | "weekdays" | "weekly" | "fortnightly" | "monthly" | "yearly" | "custom";

const RULES: Partial<Record<Repeat, string>> = {
  daily: "FREQ=DAILY",
  weekdays: "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR",
  weekly: "FREQ=WEEKLY",
  fortnightly: "FREQ=WEEKLY;INTERVAL=2",
  monthly: "FREQ=MONTHLY",
  yearly: "FREQ=YEARLY",
};

/** A greater COUNT is not worth showing as a last day. */
const MAX_SHOWN_COUNT = 5000;

function simpleRepeatOf(
  { frequency, interval, count = 0, by, skip, otherCalendar }: Rule,
  startDay: number,
): Repeat {
  if (skip ?? otherCalendar) return "custom";
  const { month, date } = civilOf(startDay);
  const { BYDAY, BYMONTH, BYMONTHDAY, ...rest } = by;
  if (Object.values<unknown>(rest).some(Boolean) || count > MAX_SHOWN_COUNT || BYDAY?.some(({ nth }) => nth))
    return "custom";
  const weekdays = BYDAY?.map(({ weekday }) => weekday).join();
  const isOwn = (list: number[] | undefined, own: number) => !list || list.join() === String(own);
  const step = `${frequency} ${interval}`;

  if (!BYMONTH && !BYMONTHDAY) {
    if (weekdays === "0,1,2,3,4" && (step === "WEEKLY 1" || step === "DAILY 1")) return "weekdays";
    if (!BYDAY && step === "DAILY 1") return "daily";
    const isOwnDay = !BYDAY || weekdays === String(weekdayOf(startDay));
    if (isOwnDay && frequency === "WEEKLY" && interval <= 2) return interval === 1 ? "weekly" : "fortnightly";
  }
  if (BYDAY || !isOwn(BYMONTHDAY, date)) return "custom";
  if (step === "MONTHLY 1" && !BYMONTH) return "monthly";
  return step === "YEARLY 1" && isOwn(BYMONTH, month) && (BYMONTH || !BYMONTHDAY) ? "yearly" : "custom";
}

/** The last local day on which an occurrence may start. */
function lastDayOf(main: Entry, recurrence: Recurrence): Date | undefined {
  if (recurrence.rule.count === undefined && !recurrence.rule.until) return undefined;
  const end = recurrence.endBy(LAST_TIME);
  // Programs write the year 9999 for no end.
  if (end > LAST_TIME - YEAR) return undefined;
  const startTime = timeOfDay(main.start.wall);
  const lastStart = Math.max(dayOf(end - startTime) * DAY + startTime, main.start.wall);
  return localDateOf(main.zone.instantOf(lastStart));
}

/** The start of the day on the device's clock. */
export function localDateOf(instant: number): Date {
  return new Date(LOCAL.instantOf(dayOf(LOCAL.wallOf(instant)) * DAY) * 1000);
}

export function repeatOf({ main, pattern, overrides }: Series): { repeat: Repeat; until?: Date } {
  if (!main) return { repeat: "custom" };
  const [recurrence, ...more] = pattern?.recurrences ?? [];
  // A date that was added for a changed occurrence is an exception to the rule, and no part of it.
  const isException = (id: number) => !!recurrence && (overrides.has(id) || pattern?.excludedIds.has(id));
  const addsDates = pattern?.dates.some(
    ({ wall }) => wall !== main.start.wall && !isException(idOf(main, wall)),
  );
  if (more.length > 0 || addsDates || pattern?.exclusions.length) return { repeat: "custom" };
  if (!recurrence) return { repeat: "none" };
  const repeat = simpleRepeatOf(recurrence.rule, dayOf(main.start.wall));
  const until = repeat === "custom" ? undefined : lastDayOf(main, recurrence);
  return until ? { repeat, until } : { repeat };
}

export function localDayOf(date: Date): number {
  return dayOf(LOCAL.wallOf(secondsOf(date)));
}

/** UNTIL has to be a date for whole days, floating for floating times, and else in UTC. */
export function formatUntil(lastDay: Date, { kind, tzid }: TimeForm): string {
  const wall = (localDayOf(lastDay) + 1) * DAY - 1;
  if (kind === "date" || (kind === "clock" && tzid === undefined)) return formatTime({ kind, wall });
  return formatUtc(Math.min(LOCAL.instantOf(wall), LAST_TIME));
}

export function ruleFor(repeat: Repeat, until: Date | undefined, form: TimeForm): string | undefined {
  const rule = RULES[repeat];
  return rule && withParts(rule, { UNTIL: until && formatUntil(until, form) });
}

/** Whether a repeat that starts on `first` falls on `day`. */
function leadsTo(repeat: Repeat, first: number, day: number): boolean {
  if (repeat === "weekdays") return weekdayOf(first) < 5;
  if (repeat === "weekly" || repeat === "fortnightly")
    return (day - first) % (repeat === "weekly" ? 7 : 14) === 0;
  const [from, to] = [civilOf(first), civilOf(day)];
  return repeat === "daily" || (from.date === to.date && (repeat === "monthly" || from.month === to.month));
}

/** The earliest day, from `earliest` on, on which a repeat can start so that it falls on `day`. */
export function firstDayFor(repeat: Repeat, earliest: number, day: number): number {
  let first = Math.min(earliest, day);
  while (first < day && !leadsTo(repeat, first, day)) first++;
  return first;
}
