import type { Repeat } from "../calendar/index.js";
import { countOf } from "../wording.js";

const REPEATS: { value: Repeat; label: string }[] = [
  { value: "none", label: "Never" },
  { value: "daily", label: "Every day" },
  { value: "weekdays", label: "Weekdays" },
  { value: "weekly", label: "Every week" },
  { value: "fortnightly", label: "Every 2 weeks" },
  { value: "monthly", label: "Every month" },
  { value: "yearly", label: "Every year" },
  { value: "custom", label: "Its own rule" },
];

const ALARMS = [0, 5, 10, 15, 30, 60, 120, 1440, 10080];
const UNITS = [
  [10080, "week"],
  [1440, "day"],
  [60, "hour"],
] as const;

function alarmLabel(minutes: number): string {
  if (minutes === 0) return "At the start";
  const unit = UNITS.find(([size]) => minutes % size === 0);
  const span = unit ? countOf(Math.abs(minutes) / unit[0], unit[1]) : `${Math.abs(minutes)} min`;
  return `${span} ${minutes > 0 ? "before" : "after"}`;
}

/** Each list also has what the event came with, which another program may have set. */
export const repeatChoices = (own: Repeat) =>
  REPEATS.filter(({ value }) => value !== "custom" || own === value);

export function alarmChoices(own: number | undefined): { value: number | "none"; label: string }[] {
  const minutes = own === undefined || ALARMS.includes(own) ? ALARMS : [...ALARMS, own].sort((a, b) => a - b);
  return [{ value: "none", label: "None" }, ...minutes.map((value) => ({ value, label: alarmLabel(value) }))];
}
