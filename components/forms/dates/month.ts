import type { Day, Locale } from "date-fns";
import { addDays } from "date-fns/addDays";
import { format } from "date-fns/format";
import { startOfDay } from "date-fns/startOfDay";
import { startOfMonth } from "date-fns/startOfMonth";
import { startOfWeek } from "date-fns/startOfWeek";

/** Six weeks hold any month, so the grid never changes its height. */
export const WEEKS = 6;

/** The days of a month's page, with those of its neighbours that fill the weeks. */
export function daysOfPage(month: Date | number, weekStartsOn: Day): Date[] {
  const first = startOfWeek(startOfMonth(month), { weekStartsOn });
  // Where summer time begins at midnight a day starts at one o'clock, which must not carry over to the others.
  return Array.from({ length: WEEKS * 7 }, (_, index) => startOfDay(addDays(first, index)));
}

/** date-fns has no pattern for a month with its year, so the order comes from the locale's long date. */
export function monthTitle(month: Date | number, locale: Locale | undefined): string {
  const long = locale?.formatLong.date({ width: "long" }) ?? "";
  const numbered = /^y[^M]*M[^Md]+/.exec(long)?.[0].trim();
  return format(month, numbered ?? (long.startsWith("y") ? "y LLLL" : "LLLL y"), { locale });
}
