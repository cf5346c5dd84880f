import type { Component, Property } from "../model/component.js";
import { escapeText } from "../model/text.js";
import { WEEKDAYS } from "../rules/rule.js";
import { civilOf, dayOf, monthLength, timeOfDay, weekdayOf, yearOf, yearStart } from "./civil.js";
import { formatOffset, formatTime, formatUtc } from "./time-value.js";
import { offsetAt, transitionsBetween, type Transition, type Zone } from "./zone.js";

const wallOf = ({ at, before }: Transition) => at + before;
const onsetOf = (transition: Transition) => formatTime({ kind: "clock", wall: wallOf(transition) });

/** A STANDARD or DAYLIGHT for transitions between the same two offsets: by a rule, or else one by one. */
export function observance(transitions: readonly Transition[], rule?: string): Component[] {
  const [first] = transitions;
  if (!first) return [];
  const properties: Property[] = [
    { name: "DTSTART", value: onsetOf(first) },
    { name: "TZOFFSETFROM", value: formatOffset(first.before) },
    { name: "TZOFFSETTO", value: formatOffset(first.after) },
  ];
  // Some readers take only one date from each RDATE, and overlook DTSTART once there is one.
  const dates =
    transitions.length > 1 ? transitions.map((one) => ({ name: "RDATE", value: onsetOf(one) })) : [];
  const name = first.after > first.before ? "DAYLIGHT" : "STANDARD";
  return [
    { name, properties: properties.concat(rule ? { name: "RRULE", value: rule } : dates), components: [] },
  ];
}

/** Every yearly rule that would give the transition's day, the most usual first. */
function patternsOf(transition: Transition): string[] {
  const day = dayOf(wallOf(transition));
  const { year, month, date } = civilOf(day);
  const weekday = WEEKDAYS[weekdayOf(day)] ?? "";
  const weekFrom = (first: number) => Array.from({ length: 7 }, (_, index) => first + index);
  const floating = weekFrom(date - 6)
    .filter((first) => first >= 1 && first <= 25)
    .map((first) => `BYDAY=${weekday};BYMONTHDAY=${weekFrom(first).join(",")}`);
  const last = date + 7 > monthLength(year, month) ? [`BYDAY=-1${weekday}`] : [];
  return [...last, `BYDAY=${Math.ceil(date / 7)}${weekday}`, ...floating, `BYMONTHDAY=${date}`].map(
    (days) => `FREQ=YEARLY;BYMONTH=${month};${days}`,
  );
}

/** Transitions in successive years, and the rules that give them all. */
interface SyncRun {
  transitions: Transition[];
  last: Transition;
  patterns: string[];
}

function runsOf(transitions: Transition[]): SyncRun[] {
  const runs: SyncRun[] = [];
  const latest = new Map<string, SyncRun>();
  for (const transition of transitions) {
    const kind = `${transition.before} ${transition.after} ${timeOfDay(wallOf(transition))}`;
    const patterns = patternsOf(transition);
    const run = latest.get(kind);
    const shared = run?.patterns.filter((pattern) => patterns.includes(pattern)) ?? [];
    if (run && shared.length > 0 && yearOf(run.last.at) + 1 === yearOf(transition.at)) {
      run.transitions.push(transition);
      run.last = transition;
      run.patterns = shared;
    } else {
      const started = { transitions: [transition], last: transition, patterns };
      runs.push(started);
      latest.set(kind, started);
    }
  }
  return runs;
}

/** The years whose transitions are written for events from `time` on. Twelve are enough to tell a rule. */
export function describedSpan(time: number): [number, number] {
  const first = Math.min(Math.max(yearOf(time) - 1, 1900), 2100);
  return [yearStart(first), yearStart(Math.max(first + 12, 2038))];
}

/** A VTIMEZONE for the times from `time` on. Rules that hold to the end of the span are left open. */
export function describeZone(tzid: string, zone: Zone, time: number): Component {
  const [from, to] = describedSpan(time);
  const offset = offsetAt(zone, from);
  const observances = runsOf(transitionsBetween(zone, from, to)).flatMap(
    ({ transitions, last, patterns }) => {
      if (transitions.length === 1) return observance(transitions);
      const isOpen = yearOf(last.at) === yearOf(to - 1);
      return observance(transitions, (patterns[0] ?? "") + (isOpen ? "" : `;UNTIL=${formatUtc(last.at)}`));
    },
  );
  return {
    name: "VTIMEZONE",
    properties: [{ name: "TZID", value: escapeText(tzid) }],
    components: observance([{ at: from - offset, before: offset, after: offset }]).concat(observances),
  };
}
