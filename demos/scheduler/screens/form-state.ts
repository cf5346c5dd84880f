import { addDays } from "date-fns/addDays";
import { addHours } from "date-fns/addHours";
import { differenceInCalendarDays } from "date-fns/differenceInCalendarDays";
import { format } from "date-fns/format";
import { isSameDay } from "date-fns/isSameDay";
import { startOfDay } from "date-fns/startOfDay";
import type { EventFields, Repeat } from "../calendar/index.js";

const MINUTES_A_DAY = 24 * 60;
const USUAL_HOURS = { start: "09:00", end: "10:00" };

/** What the form's controls hold. A date or a time that is being typed is `null` or empty. */
export interface FormState {
  readonly summary: string;
  readonly date: Date | null;
  readonly allDay: boolean;
  readonly start: string;
  readonly end: string;
  readonly endDate: Date | null;
  readonly repeat: Repeat;
  readonly stops: boolean;
  readonly until: Date | null;
  readonly alarm: number | "none";
  readonly location: string;
  readonly notes: string;
  /** From start to end on the clock, in minutes. The end keeps this distance when the start moves. */
  readonly length: number;
  /** Until then the end date follows the times: it is the next day if the end is before the start. */
  readonly isEndDateChosen: boolean;
}

export const clockOf = (moment: Date) => format(moment, "HH:mm");
const minutesOf = (time: string) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
const timeOf = (minutes: number) =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");

function lengthOf({ date, start, endDate, end }: FormState): number | undefined {
  if (!date || !start || !endDate || !end) return undefined;
  return differenceInCalendarDays(endDate, date) * MINUTES_A_DAY + minutesOf(end) - minutesOf(start);
}

function at(day: Date, time: string): Date {
  const moment = new Date(day);
  moment.setHours(0, minutesOf(time), 0, 0);
  return moment;
}

/** An hour from nine, or today from the next full hour. */
export function blankFields(day: Date, now: Date): EventFields {
  const start = at(day, timeOf(60 * (isSameDay(day, now) ? Math.min(23, now.getHours() + 1) : 9)));
  return { summary: "", notes: "", start, end: addHours(start, 1), allDay: false, repeat: "none" };
}

export function stateOf({
  summary,
  notes,
  location = "",
  start,
  end,
  allDay,
  repeat,
  until,
  alarm,
}: EventFields): FormState {
  const state: FormState = {
    summary,
    date: startOfDay(start),
    allDay,
    ...(allDay ? USUAL_HOURS : { start: clockOf(start), end: clockOf(end) }),
    endDate: startOfDay(allDay ? Math.max(+start, +end - 1) : end),
    repeat,
    stops: until !== undefined,
    until: until ?? null,
    alarm: alarm ?? "none",
    location,
    notes,
    length: 0,
    isEndDateChosen: false,
  };
  // Where the clocks go back, they may show an end before the start.
  const length = Math.max(0, lengthOf(state) ?? 0);
  return { ...state, length, isEndDateChosen: length >= MINUTES_A_DAY };
}

function withEnd(state: FormState): FormState {
  const { date, start, end, isEndDateChosen } = state;
  const follows = !isEndDateChosen && date && start && end;
  const ended = follows ? { ...state, endDate: startOfDay(addDays(date, end < start ? 1 : 0)) } : state;
  const length = lengthOf(ended) ?? -1;
  return length < 0 ? ended : { ...ended, length };
}

export function changed(old: FormState, change: Partial<FormState>): FormState {
  const state = { ...old, ...change };
  if (change.stops && !state.until) return { ...state, until: state.date };
  if ("endDate" in change) return withEnd({ ...state, isEndDateChosen: true });
  if ("end" in change) return withEnd(state);
  // Whole days hide the times, but their end still moves by them.
  if (change.allDay && !(state.start && state.end && (lengthOf(state) ?? 0) >= 0))
    return withEnd({ ...state, ...USUAL_HOURS, isEndDateChosen: true });
  // An event that ends at midnight is on one day, not two.
  if (change.allDay && state.end === "00:00" && state.length > 0)
    return changed({ ...state, length: state.length - 1 }, { start: state.start });
  if (!("date" in change || "start" in change) || !state.date || !state.start) return state;
  const end = minutesOf(state.start) + state.length;
  const endDate = startOfDay(addDays(state.date, Math.floor(end / MINUTES_A_DAY)));
  return { ...state, end: timeOf(end % MINUTES_A_DAY), endDate };
}

export const canStop = ({ repeat }: FormState): boolean => repeat !== "none" && repeat !== "custom";

export const keepsRule = ({ repeat, stops, until }: FormState, original: EventFields): boolean =>
  repeat === original.repeat && (stops ? (until?.getTime() ?? NaN) : undefined) === original.until?.getTime();

/** The fields that the form stands for. A time that was not touched keeps its seconds and its side of a clock change. */
export function fieldsFrom(state: FormState, original: EventFields): EventFields {
  const { summary, notes, location, allDay, repeat, alarm } = state;
  const [date, endDate] = [state.date ?? original.start, state.endDate ?? original.end];
  const moment = (day: Date, time: string, old: Date) =>
    isSameDay(day, old) && time === clockOf(old) ? old : at(day, time);
  return {
    summary,
    notes,
    location,
    allDay,
    start: allDay ? date : moment(date, state.start, original.start),
    end: allDay ? startOfDay(addDays(endDate, 1)) : moment(endDate, state.end, original.end),
    repeat,
    until: canStop(state) && state.stops && state.until ? state.until : undefined,
    alarm: alarm === "none" ? undefined : alarm,
  };
}
