// What keys do to the segments of a date or a time. Nothing here knows which of the two it is.

export type SegmentName = "year" | "month" | "day" | "hour" | "minute" | "period";

export interface Segment {
  readonly name: SegmentName;
  readonly min: number;
  readonly max: number;
  /** How many digits fill it. */
  readonly digits: number;
  /** Completes digits that were ended early, such as a year of two digits. Default: pads them with zeros. */
  readonly expand?: (digits: string) => string;
}

/** The digits in each segment. The period is "0" before noon and "1" after. */
export type Texts = Readonly<Partial<Record<SegmentName, string>>>;

export interface Entry {
  readonly texts: Texts;
  /** The segment that has focus. */
  readonly at: SegmentName;
  /** The next digit adds to that segment's, and does not replace them. */
  readonly typing: boolean;
}

/** The segments in the order in which they are typed. */
type Order = readonly Segment[];

export const padded = (value: number | string, digits = 2): string => `0000${value}`.slice(-digits);

/** The number in a segment, if it is one that the segment may hold. */
export function numberIn(texts: Texts, { name, min, max }: Segment): number | undefined {
  const number = Number(texts[name] || NaN);
  return number >= min && number <= max ? number : undefined;
}

/** Steps round from one end of a range to the other. */
export const cycled = (value: number, min: number, max: number): number =>
  value > max ? min : value < min ? max : value;

/** The segments that hold digits, which are all but AM or PM. */
export const numbersOf = (order: Order): Segment[] => order.filter(({ name }) => name !== "period");

const indexIn = (order: Order, entry: Entry) => order.findIndex(({ name }) => name === entry.at);
const hasPeriod = (order: Order) => order.some(({ name }) => name === "period");
const withText = (entry: Entry, text: string): Entry => ({
  ...entry,
  texts: { ...entry.texts, [entry.at]: text },
});

/** Ends the typing in a segment, however few its digits. */
export function finish(entry: Entry, order: Order): Entry {
  const segment = order[indexIn(order, entry)];
  const text = entry.texts[entry.at];
  if (!entry.typing || !segment || !text) return { ...entry, typing: false };
  return { ...withText(entry, segment.expand?.(text) ?? padded(text, segment.digits)), typing: false };
}

function advance(entry: Entry, order: Order): Entry {
  return { ...finish(entry, order), at: order[indexIn(order, entry) + 1]?.name ?? entry.at };
}

/**
 * Handles `*`, `#` or a keyboard's separator. After a full segment it does nothing, so 12*25*2024 types as
 * 12252024 does.
 */
export const separate = (entry: Entry, order: Order): Entry =>
  entry.typing && entry.texts[entry.at] ? advance(entry, order) : entry;

export const flipPeriod = (entry: Entry): Entry => withText(entry, entry.texts.period === "1" ? "0" : "1");

/** Puts a time before or after noon, on either clock. */
export function setPeriod(entry: Entry, afterNoon: boolean, order: Order): Entry {
  const done = finish(entry, order);
  const { texts } = done;
  if (hasPeriod(order)) return { ...done, texts: { ...texts, period: afterNoon ? "1" : "0" } };
  if (!texts.hour || Number(texts.hour) > 23) return done;
  return { ...done, texts: { ...texts, hour: padded((Number(texts.hour) % 12) + (afterNoon ? 12 : 0)) } };
}

/**
 * A digit that is too large for its segment normally begins the next one. If a separator follows, it was meant for
 * this segment, and this returns that entry. So 13/2 is a wrong month and not January 3, and 14:30 is in the
 * afternoon.
 */
export function keepOverflow(entry: Entry, digit: string, order: Order): Entry | undefined {
  const text = (entry.texts[entry.at] ?? "") + digit;
  if (!entry.typing || Number(text) <= (order[indexIn(order, entry)]?.max ?? Infinity)) return undefined;
  if (entry.at !== "hour" || Number(text) > 23) return withText(entry, text);
  return { ...entry, texts: { ...entry.texts, hour: padded(Number(text) - 12), period: "1" } };
}

export function typeDigit(entry: Entry, digit: string, order: Order): Entry {
  const index = indexIn(order, entry);
  const segment = order[index];
  if (!segment) return entry;
  if (segment.name === "period") return flipPeriod(entry);
  const text = (entry.typing ? (entry.texts[entry.at] ?? "") : "") + digit;
  if (Number(text) > segment.max) {
    // The digit begins the next segment, so that 130 is half past one.
    const next = order[index + 1];
    return next && next.name !== "period" ? typeDigit(advance(entry, order), digit, order) : entry;
  }
  const typed = { ...withText(entry, text), typing: true };
  const isFull = text.length >= segment.digits || Number(text) * 10 > segment.max;
  if (!isFull) return typed;
  return Number(text) < segment.min ? entry : advance(typed, order);
}

/**
 * A keypad has no colon, so four digits typed from the hour on are a time of 24 hours. Undefined while they
 * may be meant otherwise: 143 is 1:43, and on a clock of 12 hours 0930 keeps its AM or PM.
 */
export function typeTime(start: Entry, digits: string, order: Order): Entry | undefined {
  if (start.at !== "hour" || (start.typing && start.texts.hour) || digits.length < 2 || digits.length > 4)
    return undefined;
  const [hour, minute] = [Number(digits.slice(0, 2)), digits.slice(2)];
  const twelve = hasPeriod(order);
  if (twelve && (hour > 23 || (hour > 0 && hour < 12))) return undefined;
  // The second digit of 1700 cannot begin the minutes, and no hour is 0 on a clock of 12.
  const isSure = digits.length === 4 || (twelve && (hour === 0 || (minute !== "" && Number(digits[1]) > 5)));
  if (!isSure) return undefined;
  const hours = twelve
    ? { hour: padded(hour % 12 || 12), period: hour < 12 ? "0" : "1" }
    : { hour: padded(hour) };
  const texts = { ...start.texts, ...hours, ...(minute ? { minute } : {}) };
  return { texts, at: twelve && minute.length === 2 ? "period" : "minute", typing: minute.length === 1 };
}

/** Takes away a digit: of this segment, else of the nearest before it, else of the last. Undefined if none is left. */
export function erase(entry: Entry, order: Order): Entry | undefined {
  const filled = numbersOf(order).filter(({ name }) => entry.texts[name]);
  const before = filled.filter((segment) => order.indexOf(segment) <= indexIn(order, entry));
  const at = (before.pop() ?? filled.pop())?.name;
  return at && withText({ ...entry, at, typing: true }, (entry.texts[at] ?? "").slice(0, -1));
}
