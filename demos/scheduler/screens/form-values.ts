import { addDays } from "date-fns/addDays";
import { addHours } from "date-fns/addHours";
import { isSameDay } from "date-fns/isSameDay";
import { startOfDay } from "date-fns/startOfDay";
import type { EventFields, Repeat } from "../calendar/index.js";
import { at, clockOf, timeOf, USUAL_HOURS, type Times } from "./form-times.js";

/** What the form's controls hold, by their names. */
export interface EventValues extends Times {
  readonly summary: string;
  readonly repeat: Repeat;
  readonly forever: boolean;
  readonly until: Date | null;
  readonly alarm: number | "none";
  readonly location: string;
  readonly notes: string;
}

/** A new event lasts an hour. It starts at nine, or at the next full hour if it is today. */
export function blankFields(day: Date, now: Date): EventFields {
  const start = at(day, timeOf(60 * (isSameDay(day, now) ? Math.min(23, now.getHours() + 1) : 9)));
  return { summary: "", notes: "", start, end: addHours(start, 1), allDay: false, repeat: "none" };
}

export function valuesOf(fields: EventFields): EventValues {
  const { summary, notes, location = "", start, end, allDay, repeat, until, alarm } = fields;
  return {
    summary,
    date: startOfDay(start),
    allDay,
    ...(allDay ? USUAL_HOURS : { start: clockOf(start), end: clockOf(end) }),
    endDate: startOfDay(allDay ? Math.max(+start, +end - 1) : end),
    repeat,
    forever: until === undefined,
    until: until ?? null,
    alarm: alarm ?? "none",
    location,
    notes,
  };
}

export const canStop = (repeat: Repeat | undefined): boolean => repeat !== "none" && repeat !== "custom";

export const keepsRule = ({ repeat, forever, until }: EventValues, original: EventFields): boolean =>
  repeat === original.repeat &&
  (forever ? undefined : (until?.getTime() ?? NaN)) === original.until?.getTime();

/** The fields that the form stands for. A time that was not touched keeps its seconds and its side of a clock change. */
export function fieldsFrom(values: EventValues, original: EventFields): EventFields {
  const { summary, notes, location, allDay, repeat, alarm } = values;
  const [date, endDate] = [values.date ?? original.start, values.endDate ?? original.end];
  const moment = (day: Date, time: string, old: Date) =>
    isSameDay(day, old) && time === clockOf(old) ? old : at(day, time);
  return {
    summary,
    notes,
    location,
    allDay,
    start: allDay ? date : moment(date, values.start, original.start),
    end: allDay ? startOfDay(addDays(endDate, 1)) : moment(endDate, values.end, original.end),
    repeat,
    until: canStop(repeat) && !values.forever && values.until ? values.until : undefined,
    alarm: alarm === "none" ? undefined : alarm,
  };
}
