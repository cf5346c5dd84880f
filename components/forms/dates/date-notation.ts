import { getDaysInMonth } from "date-fns/getDaysInMonth";
import { clamp, type AppliedLocale } from "../../../src/index.js";
import type { Notation } from "./segment-editor.js";
import { cycled, numberIn, padded, type Segment, type SegmentName, type Texts } from "./segments.js";

/** Two digits mean a year up to this far ahead, and otherwise one in the past. */
const YEARS_AHEAD = 20;
const LEAP_YEAR = 2000;

function expandYear(digits: string): string {
  if (digits.length !== 2) return digits;
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return String(latest - ((latest - Number(digits)) % 100));
}

const YEAR: Segment = { name: "year", min: 1000, max: 9999, digits: 4, expand: expandYear };
const MONTH: Segment = { name: "month", min: 1, max: 12, digits: 2 };
const DAY: Segment = { name: "day", min: 1, max: 31, digits: 2 };

/** A local day as "yyyy-MM-dd", which sorts as days do. */
export const toDayString = (day: Date | undefined): string =>
  day ? `${padded(day.getFullYear(), 4)}-${padded(day.getMonth() + 1)}-${padded(day.getDate())}` : "";

function write(value: string): Texts {
  const [year, month, day] = value.split("-");
  return { year, month, day };
}

const dayOf = ({ year, month, day }: Texts) => new Date(Number(year), Number(month) - 1, Number(day));

export const fromDayString = (value: string): Date => dayOf(write(value));

function read(texts: Texts): string | undefined {
  const day = dayOf(texts);
  return day.getDate() === Number(texts.day) ? toDayString(day) : undefined;
}

/** The last day of the month, as far as the month and the year are known. */
const lastDay = (texts: Texts) =>
  getDaysInMonth(new Date(numberIn(texts, YEAR) ?? LEAP_YEAR, (numberIn(texts, MONTH) ?? 1) - 1));

function step(texts: Texts, name: SegmentName, by: 1 | -1): Texts {
  const segment = name === "year" ? YEAR : name === "month" ? MONTH : DAY;
  const current = numberIn(texts, segment);
  const wanted = current === undefined ? Number(write(toDayString(new Date()))[name]) : current + by;
  const keepWithin = segment === YEAR ? clamp : cycled;
  const number = keepWithin(wanted, segment.min, segment === DAY ? lastDay(texts) : segment.max);
  const next: Texts = { ...texts, [name]: padded(number, segment.digits) };
  return Number(next.day) > lastDay(next) ? { ...next, day: String(lastDay(next)) } : next;
}

export function dateNotation({ lang, dateLocale }: AppliedLocale): Notation {
  const pattern = dateLocale?.formatLong.date({ width: "short" }) ?? "MM/dd/yyyy";
  const place = (segment: Segment) => pattern.toLowerCase().indexOf(segment.name.charAt(0));
  const segments = [YEAR, MONTH, DAY].sort((a, b) => place(a) - place(b));
  return {
    segments,
    separator: /[./-]/.exec(pattern)?.[0] ?? "/",
    // Arabic puts the day on the right. Hebrew and Persian write dates from left to right.
    mirrored: /^ar\b/i.test(lang) && segments[0] === DAY,
    write,
    read,
    step,
  };
}
