import { addDays } from "date-fns/addDays";
import { differenceInCalendarDays } from "date-fns/differenceInCalendarDays";
import { format } from "date-fns/format";
import { startOfDay } from "date-fns/startOfDay";

const MINUTES_A_DAY = 24 * 60;
export const USUAL_HOURS = { start: "09:00", end: "10:00" };

/** When an event is, as the form's controls hold it. A date or a time that is being typed is `null` or empty. */
export interface Times {
  readonly date: Date | null;
  readonly allDay: boolean;
  readonly start: string;
  readonly end: string;
  readonly endDate: Date | null;
}

export const clockOf = (moment: Date) => format(moment, "HH:mm");
const minutesOf = (time: string) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
export const timeOf = (minutes: number) =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");

function lengthOf({ date, start, endDate, end }: Times): number | undefined {
  if (!date || !start || !endDate || !end) return undefined;
  return differenceInCalendarDays(endDate, date) * MINUTES_A_DAY + minutesOf(end) - minutesOf(start);
}

export function at(day: Date, time: string): Date {
  const moment = new Date(day);
  moment.setHours(0, minutesOf(time), 0, 0);
  return moment;
}

/** Returns the function that gives all the times once the user has changed the one with this name. */
export function createEndFollower(initial: Times): (times: Times, name: keyof Times) => Times {
  /** From start to end on the clock, in minutes. Where the clocks go back, they may show an end before the start. */
  let length = Math.max(0, lengthOf(initial) ?? 0);
  /** Until the user sets it, the end date follows the times: it is the next day if the end is before the start. */
  let isEndDateChosen = length >= MINUTES_A_DAY;

  function afterEnd(times: Times): Times {
    const { date, start, end } = times;
    const follows = !isEndDateChosen && date && start && end;
    const ended = follows ? { ...times, endDate: startOfDay(addDays(date, end < start ? 1 : 0)) } : times;
    const next = lengthOf(ended) ?? -1;
    if (next >= 0) length = next;
    return ended;
  }

  function afterStart(times: Times): Times {
    if (!times.date || !times.start) return times;
    const end = minutesOf(times.start) + length;
    const endDate = startOfDay(addDays(times.date, Math.floor(end / MINUTES_A_DAY)));
    return { ...times, end: timeOf(end % MINUTES_A_DAY), endDate };
  }

  function afterAllDay(times: Times): Times {
    // Whole days hide the times, but their end still moves by them.
    if (!times.start || !times.end || (lengthOf(times) ?? 0) < 0) {
      isEndDateChosen = true;
      return afterEnd({ ...times, ...USUAL_HOURS });
    }
    if (times.end !== "00:00" || length === 0) return times;
    // An event that ends at midnight is on one day, not two.
    length--;
    return afterStart(times);
  }

  return (times, name) => {
    if (name === "allDay") return times.allDay ? afterAllDay(times) : times;
    isEndDateChosen ||= name === "endDate";
    return name === "date" || name === "start" ? afterStart(times) : afterEnd(times);
  };
}
