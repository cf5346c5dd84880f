export { Calendar, type CalendarProps } from "./calendar.js";
export { DateField, type DateFieldProps } from "./date-field.js";
export { TimeField, type TimeFieldProps } from "./time-field.js";
export type { DayLimitProps } from "./days.js";
export type { SegmentFieldProps } from "./segment-field.js";
