import { addDays } from "date-fns/addDays";
import { isSameDay } from "date-fns/isSameDay";
import type { Occurrence } from "./calendar/index.js";
import type { Preferences } from "./preferences.js";

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const titleOf = ({ summary, cancelled }: Occurrence): string =>
  (cancelled ? "Cancelled: " : "") + (summary.replace(/\s+/g, " ").trim() || "(No summary)");

/** The first few lines of a list that may have thousands. */
export function firstFew(lines: readonly string[], most = 10): string[] {
  return lines.length > most ? [...lines.slice(0, most), `And ${lines.length - most} more.`] : [...lines];
}

export const fillsDay = ({ allDay, start, end }: Occurrence, day: Date): boolean =>
  allDay || (start < day && end >= addDays(day, 1));

/** When an occurrence is, as seen from one of its days. */
export function hoursOn(day: Date, occurrence: Occurrence, time: Preferences["time"]): string {
  const { start, end } = occurrence;
  if (fillsDay(occurrence, day)) return "All day";
  if (start < day) return `Until ${time(end)}`;
  if (+end === +start) return time(start);
  return isSameDay(start, +end - 1) ? `${time(start)} – ${time(end)}` : `From ${time(start)}`;
}

export function dateAndTime({ start, allDay }: Occurrence, preferences: Preferences): string {
  return allDay ? preferences.date(start) : `${preferences.date(start)}, ${preferences.shortTime(start)}`;
}
