import { WEEKDAYS, withParts } from "../rules/rule.js";
import { civilOf, dayOf, weekdayOf } from "../time/civil.js";
import { parseTime, type TimeValue } from "../time/time-value.js";

const FREQUENCIES: Record<string, string | undefined> = {
  M: "MINUTELY",
  D: "DAILY",
  W: "WEEKLY",
  MP: "MONTHLY",
  MD: "MONTHLY",
  YM: "YEARLY",
  YD: "YEARLY",
};

const HEAD = /^(M[PD]?|D|W|Y[MD])(\d+)$/;

type Parts = Record<string, string | undefined>;

/** `2-` is the second from the end, and `LD` the last day. */
function signed(word: string): string | undefined {
  if (word === "LD") return "-1";
  const [, digits, sign] = /^(\d{1,3})([+-]?)$/.exec(word) ?? [];
  return digits && `${sign === "-" ? "-" : ""}${Number(digits)}`;
}

/** In `1+ 2- MO FR 3+ TU`, each run of places applies to the run of weekdays after it. */
function positionParts(words: string[], startDay: number): Parts | undefined {
  const runs: { places: string[]; weekdays: string[] }[] = [];
  for (const word of words) {
    const place = signed(word);
    let run = runs[runs.length - 1];
    if (!run || (place && run.weekdays.length > 0)) runs.push((run = { places: [], weekdays: [] }));
    if (place) run.places.push(place);
    else if (WEEKDAYS.includes(word)) run.weekdays.push(word);
    else return undefined;
  }
  const ownPlace = String(Math.ceil(civilOf(startDay).date / 7));
  const ownWeekday = WEEKDAYS[weekdayOf(startDay)] ?? "";
  const orOwn = (list: string[], own: string) => (list.length > 0 ? [...new Set(list)] : [own]);
  const days = (runs.length > 0 ? runs : [{ places: [], weekdays: [] }]).flatMap(({ places, weekdays }) =>
    orOwn(places, ownPlace).flatMap((place) => orOwn(weekdays, ownWeekday).map((weekday) => place + weekday)),
  );
  return { BYDAY: days.join(",") };
}

function dayParts(kind: string, words: string[], startDay: number): Parts | undefined {
  if (kind === "MP") return positionParts(words, startDay);
  // Handsets write a bare YD1 for birthdays, which keep their date in a leap year.
  if (words.length === 0) return {};
  if (kind === "W")
    return words.every((word) => WEEKDAYS.includes(word)) ? { BYDAY: words.join(",") } : undefined;
  const name = { MD: "BYMONTHDAY", YM: "BYMONTH", YD: "BYYEARDAY" }[kind];
  const numbers = words.map(signed);
  return name && numbers.every(Boolean) ? { [name]: numbers.join(",") } : undefined;
}

/** iCalendar has lists of hours and of minutes, so it can hold only times that pair each with each. */
function timeParts(times: string[]): Parts | undefined {
  if (times.length === 0) return {};
  const hours = new Set(times.map((time) => Number(time.slice(0, 2))));
  const minutes = new Set(times.map((time) => Number(time.slice(2))));
  if (hours.size * minutes.size !== new Set(times).size) return undefined;
  return { BYHOUR: [...hours].join(","), BYMINUTE: [...minutes].join(",") };
}

interface UpgradedRule {
  value: string;
  /** The specification lets such a rule occur twice, though its author may have meant for ever. */
  lacksEnd: boolean;
}

/** Turns a rule such as `MP1 2+ SA #0` into iCalendar's. Gives nothing if it is faulty or has no equal there. */
export function upgradeRule(
  text: string,
  start: TimeValue,
  untilOf: (end: TimeValue) => string,
): UpgradedRule | undefined {
  const [head = "", ...words] = text
    .toUpperCase()
    .replace(/\$/g, "")
    .replace(/#/g, " #")
    .trim()
    .split(/[\s,]+/);
  const [, kind = "", interval] = HEAD.exec(head) ?? [];
  if (!FREQUENCIES[kind]) return undefined;

  const isCount = (word: string) => /^#\d+$/.test(word);
  const isTime = (word: string) => /^\d{4}$/.test(word);
  const counts = words.filter(isCount).map((word) => Number(word.slice(1)));
  const ends = words.flatMap((word) => parseTime(word) ?? []);
  const modifiers = words.filter((word) => !isCount(word) && !isTime(word) && !parseTime(word));
  // The only nested rule that iCalendar can express is days within the months of a yearly rule.
  const inner = kind === "YM" ? modifiers.findIndex((word) => word === "MP1" || word === "MD1") : -1;
  const startDay = dayOf(start.wall);
  const outerDays = dayParts(kind, inner < 0 ? modifiers : modifiers.slice(0, inner), startDay);
  const innerDays =
    inner < 0 ? {} : dayParts(modifiers[inner]?.slice(0, 2) ?? "", modifiers.slice(inner + 1), startDay);
  const times = timeParts(words.filter(isTime));
  if (!outerDays || !innerDays || !times || counts.length > 1 || ends.length > 1) return undefined;

  const [end] = ends;
  const count = counts[0] ?? (end ? 0 : 2);
  const value = withParts("", {
    FREQ: FREQUENCIES[kind],
    INTERVAL: Number(interval) === 1 ? undefined : interval,
    ...(inner >= 0 && { BYMONTH: String(civilOf(startDay).month) }),
    ...outerDays,
    ...innerDays,
    ...times,
    COUNT: count > 0 ? String(count) : undefined,
    UNTIL: end && untilOf(end),
  });
  return { value, lacksEnd: counts.length + ends.length === 0 };
}
