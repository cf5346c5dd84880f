import { quoted } from "../model/text.js";
import { parseTime, type TimeValue } from "../time/time-value.js";

const FREQUENCIES = ["SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"] as const;
export const WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];

interface RuleDay {
  weekday: number;
  /** Which of them in the month or year, from the end if negative. 0 is each one. */
  nth: number;
}

const RANGES = {
  BYSECOND: [0, 60],
  BYMINUTE: [0, 59],
  BYHOUR: [0, 23],
  BYMONTHDAY: [-31, 31],
  BYYEARDAY: [-366, 366],
  BYWEEKNO: [-53, 53],
  BYMONTH: [1, 12],
  BYSETPOS: [-366, 366],
} as const;

type NumberPart = keyof typeof RANGES;

export interface Rule {
  frequency: (typeof FREQUENCIES)[number];
  interval: number;
  count?: number;
  until?: TimeValue;
  weekStart: number;
  /** Where an occurrence goes if its month lacks the day (RFC 7529). By default it is left out. */
  skip?: "BACKWARD" | "FORWARD";
  /** The RSCALE, unless it is Gregorian. */
  otherCalendar?: string;
  /** Each list is sorted and has no repeats. */
  by: { [Part in NumberPart]?: number[] } & { BYDAY?: RuleDay[] };
}

export function partsOf(text: string): Map<string, string> {
  const parts = new Map<string, string>();
  for (const part of text.toUpperCase().replace(/\s/g, "").split(";")) {
    const [name, value] = part.split("=");
    if (name && value) parts.set(name, value);
  }
  return parts;
}

/** Sets parts of a rule, removes those given as `undefined`, and spells the rest as RFC 5545 does. */
export function withParts(text: string, changes: Record<string, string | undefined>): string {
  const parts = partsOf(text);
  const all = { FREQ: parts.get("FREQ"), ...Object.fromEntries(parts), ...changes };
  return Object.entries<string | undefined>(all)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
    .join(";");
}

function parseNumbers(text: string, [least, most]: readonly [number, number]): number[] | undefined {
  const numbers = text.split(",").map((item) => (/^[+-]?\d+$/.test(item) ? Number(item) : NaN));
  const fits = (value: number) => value >= least && value <= most && (value !== 0 || least === 0);
  return numbers.every(fits) ? [...new Set(numbers)].sort((a, b) => a - b) : undefined;
}

function parseDays(text: string): RuleDay[] | undefined {
  const days = new Map<number, RuleDay>();
  for (const item of text.split(",")) {
    const match = /^([+-]?\d\d?)?([A-Z]{2})$/.exec(item);
    const day = { weekday: WEEKDAYS.indexOf(match?.[2] ?? ""), nth: Number(match?.[1] ?? 0) };
    if (day.weekday < 0 || Math.abs(day.nth) > 53) return undefined;
    days.set(day.nth * 7 + day.weekday, day);
  }
  return [...days].sort(([a], [b]) => a - b).map(([, day]) => day);
}

/** Gives the rule, or says what is wrong with it. */
export function parseRule(text: string): Rule | string {
  const parts = partsOf(text);
  const frequency = FREQUENCIES.find((known) => known === parts.get("FREQ"));
  if (!frequency) return "it has no known FREQ";
  const rule: Rule = { frequency, interval: 1, weekStart: 0, by: {} };

  function take(name: string, value: string): unknown {
    if (name in RANGES)
      return (rule.by[name as NumberPart] = parseNumbers(value, RANGES[name as NumberPart]));
    if (name === "BYDAY") return (rule.by.BYDAY = parseDays(value));
    if (name === "UNTIL") return (rule.until = parseTime(value));
    if (name === "WKST") return (rule.weekStart = WEEKDAYS.indexOf(value)) >= 0;
    if (name === "INTERVAL") return /^\d{1,10}$/.test(value) && (rule.interval = Number(value)) > 0;
    if (name === "SKIP" && (value === "BACKWARD" || value === "FORWARD")) rule.skip = value;
    if (name === "RSCALE" && !/^(GREGORIAN|GREGORY|ISO8601)$/.test(value)) rule.otherCalendar = value;
    if (name !== "COUNT") return true;
    // Some programs write 0 or -1 for no end.
    if (Number(value) > 0) rule.count = Number(value);
    return /^-?\d+$/.test(value);
  }

  for (const [name, value] of parts) {
    if (!take(name, value)) return `${name} cannot be ${quoted(value)}`;
  }
  return rule;
}
