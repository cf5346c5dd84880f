import type { Locale } from "date-fns";
import type { Notation } from "./segment-editor.js";
import { cycled, numberIn, padded, type Segment, type Texts } from "./segments.js";

const HOUR_OF_24: Segment = { name: "hour", min: 0, max: 23, digits: 2 };
const HOUR_OF_12: Segment = {
  name: "hour",
  min: 1,
  max: 12,
  digits: 2,
  expand: (digits) => padded(Number(digits) || 12),
};
const MINUTE: Segment = { name: "minute", min: 0, max: 59, digits: 2 };
const PERIOD: Segment = { name: "period", min: 0, max: 1, digits: 1 };

/** Where an empty hour begins when it is stepped. */
const NOON = 12;

export function timeNotation(locale: Locale | undefined, hourCycle: 12 | 24 | undefined): Notation {
  const pattern = locale?.formatLong.time({ width: "short" }) ?? "h:mm a";
  const hasPeriod = hourCycle ? hourCycle === 12 : pattern.indexOf("h") >= 0;
  const periodName = (period: "am" | "pm") =>
    locale?.localize.dayPeriod(period, { width: "abbreviated", context: "formatting" }) ??
    period.toUpperCase();

  const writeHour = (hour: number): Texts =>
    hasPeriod ? { hour: padded(hour % 12 || 12), period: hour < 12 ? "0" : "1" } : { hour: padded(hour) };
  const readHour = ({ hour, period }: Texts) =>
    hasPeriod ? (Number(hour) % 12) + (period === "1" ? 12 : 0) : Number(hour);

  return {
    // The period is typed last wherever it stands, or the first digit would land on it.
    segments: hasPeriod ? [HOUR_OF_12, MINUTE, PERIOD] : [HOUR_OF_24, MINUTE],
    separator: /h\.m/i.test(pattern) ? "." : ":",
    periods: hasPeriod
      ? { names: [periodName("am"), periodName("pm")], first: pattern.startsWith("a") }
      : undefined,
    write: (value) => ({ ...writeHour(Number(value.slice(0, 2))), minute: value.slice(3) }),
    read: (texts) => `${padded(readHour(texts))}:${padded(texts.minute ?? 0)}`,
    step(texts, name, by) {
      if (name === "period") return { ...texts, period: texts.period === "1" ? "0" : "1" };
      if (name === "hour")
        return { ...texts, ...writeHour(texts.hour ? cycled(readHour(texts) + by, 0, 23) : NOON) };
      const minute = numberIn(texts, MINUTE);
      return { ...texts, minute: padded(minute === undefined ? 0 : cycled(minute + by, 0, 59)) };
    },
  };
}
