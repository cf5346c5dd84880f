import type { Property } from "../model/component.js";
import type { Recurrence } from "../rules/recurrence.js";
import { triggerTime } from "../series/alarms.js";
import type { Entry } from "../series/entry.js";
import { instanceAt, instancesBetween, instanceWithId } from "../series/instances.js";
import { idOf, wallOfId, type Pattern, type Series } from "../series/series.js";
import { DAY, FIRST_TIME, LAST_TIME, timeOfDay, YEAR } from "../time/civil.js";
import { formatTime, formatUtc } from "../time/time-value.js";
import { LOCAL } from "../time/zone.js";
import { downgradeAlarm, lostComponents } from "./alarms.js";
import { downgradeProperty } from "./properties.js";
import { ALL_DAY_FLAG, escapeOld } from "./vocabulary.js";
import { mayBeWholeDays } from "./whole-days.js";
import { downgradePattern } from "./write-rule.js";

export type Lose = (message: string) => void;

const REWRITTEN = [
  "UID",
  "DTSTART",
  "DTEND",
  "DURATION",
  "RRULE",
  "EXRULE",
  "RDATE",
  "EXDATE",
  "RECURRENCE-ID",
];
const MAX_LISTED = 500;
const LISTED_SPAN = 50 * YEAR;

function formatWall({ zone }: Entry, wall: number): string {
  return zone === LOCAL ? formatTime({ kind: "clock", wall }) : formatUtc(zone.instantOf(wall));
}

function formatInstant({ zone }: Entry, instant: number): string {
  return zone === LOCAL ? formatTime({ kind: "clock", wall: LOCAL.wallOf(instant) }) : formatUtc(instant);
}

function downgradeRule(main: Entry, recurrence: Recurrence): string | undefined {
  const { count, until, by, skip, otherCalendar } = recurrence.rule;
  const pattern = downgradePattern(recurrence.rule, main.start.wall);
  if (pattern === undefined || skip || otherCalendar) return undefined;
  // Readers disagree on whether #n counts occurrences or periods, so it is used only where that is the same.
  const isOnceAPeriod = Object.values<unknown[] | undefined>(by).every((list) => (list?.length ?? 0) <= 1);
  if (!until && (count === undefined || isOnceAPeriod)) return `${pattern} #${Math.min(count ?? 0, 1e9)}`;
  const end = recurrence.endBy(LAST_TIME - DAY);
  const readsAsWholeDay = main.zone === LOCAL && timeOfDay(end) === 0 && timeOfDay(main.start.wall) !== 0;
  return `${pattern} ${formatWall(main, readsAsWholeDay ? end + 1 : end)}`;
}

function listOf(name: string, main: Entry, walls: number[]): Property[] {
  const times = [...new Set(walls)].sort((a, b) => a - b).map((wall) => formatWall(main, wall));
  return times.length > 0 ? [{ name, value: times.join(";") }] : [];
}

function patternProperties(series: Series, main: Entry, pattern: Pattern, lose: Lose): Property[] {
  const rules = pattern.recurrences.map((recurrence) => downgradeRule(main, recurrence));
  const isSayable = rules.length <= 1 && !rules.includes(undefined) && pattern.exclusions.length === 0;
  let dates = pattern.dates.map(({ wall }) => wall);
  const exceptions = [...pattern.excludedIds, ...series.overrides.keys()].map((id) => wallOfId(main, id));
  if (!isSayable) {
    const plain = { ...series, overrides: new Map() };
    const within = (span: number) =>
      instancesBetween(plain, FIRST_TIME, main.start.wall + span, { left: MAX_LISTED });
    const soon = within(2 * YEAR);
    const instances = soon.length >= MAX_LISTED ? soon : within(LISTED_SPAN);
    dates = instances.slice(0, MAX_LISTED).map(({ id }) => wallOfId(main, id));
    if (!instanceWithId(plain, idOf(main, main.start.wall))) exceptions.push(main.start.wall);
    lose(
      `vCalendar has no such rule, so the dates are listed instead: at most ${MAX_LISTED}, within 50 years.`,
    );
  }
  if (pattern.dates.some(({ length }) => length)) lose("Added dates lose their own lengths.");
  return [
    ...(isSayable ? rules.map((value = "") => ({ name: "RRULE", value })) : []),
    ...listOf(
      "RDATE",
      main,
      dates.filter((wall) => wall !== main.start.wall),
    ),
    ...listOf("EXDATE", main, exceptions),
  ];
}

function entryProperties(series: Series, entry: Entry, uid: string, lose: Lose): Property[] {
  const instance = instanceAt(series, entry, 0, entry.start.wall);
  const allDay = entry.start.kind === "date";
  const kept = entry.component.properties.filter(({ name }) => !REWRITTEN.includes(name));
  const flags = kept.filter(({ name }) => ALL_DAY_FLAG.test(name));
  const isLikeDays =
    entry.zone === LOCAL ? timeOfDay(entry.start.wall) === 0 : mayBeWholeDays(instance.start, instance.end);
  const looksAllDay = !allDay && flags.length === 0 && isLikeDays;
  lostComponents(entry.component, entry.alarms).forEach(lose);
  if (entry.cancelled) lose("Other programs will not see that it is cancelled.");
  return [
    { name: "UID", value: escapeOld(uid) },
    { name: "DTSTART", value: formatWall(entry, entry.start.wall) },
    { name: "DTEND", value: formatInstant(entry, instance.end - Number(allDay)) },
    ...(looksAllDay ? [{ name: "X-MICROSOFT-CDO-ALLDAYEVENT", value: "FALSE" }] : []),
    ...kept.map(downgradeProperty),
    ...entry.alarms.map((alarm) => downgradeAlarm(alarm, formatInstant(entry, triggerTime(alarm, instance)))),
  ];
}

/** The properties of each VEVENT that stands for the series. */
export function downgradeSeries(series: Series, lose: Lose): Property[][] {
  const { event, main, pattern } = series;
  const overrides = [...series.overrides.values()].filter(({ id }) => instanceWithId(series, id));
  if (main && overrides.length > 0) lose("Changed occurrences become events of their own.");
  if (overrides.some(({ andFuture }) => andFuture))
    lose("A change to all later occurrences holds only for the first.");
  const separate = overrides.map((override) =>
    entryProperties(series, override, `${event.uid}-${override.id}`, lose),
  );
  if (!main) return separate;
  const repetition = pattern ? patternProperties(series, main, pattern, lose) : [];
  return [entryProperties(series, main, event.uid, lose).concat(repetition), ...separate];
}
