import {
  paramOf,
  propertyOf,
  valueOf,
  withParams,
  type Component,
  type Property,
} from "../model/component.js";
import { escapeText, quoted, TEXT_PROPERTIES, unescapeText, withoutControls } from "../model/text.js";
import { parseRule, withParts } from "../rules/rule.js";
import { timeOfDay } from "../time/civil.js";
import { parseDuration } from "../time/duration.js";
import { formatTime, formatUtc, parseTime, timeOf, withTime, type TimeValue } from "../time/time-value.js";
import type { LocatedProperty } from "./content-line.js";
import { MAX_COSTLY_RULES, type RuleGate } from "./costly-rules.js";
import type { Report } from "./problems.js";
import type { LocatedComponent } from "./tree.js";

/** Thrown by the repair of one property, with what is wrong with it. */
class Unreadable extends Error {}

/** Servers refuse an event with a value that they cannot read, so it is kept under such a name. */
const UNREAD_PREFIX = "X-UNREAD-";

function readTime(text: string, property: Property): TimeValue {
  const time = parseTime(text, paramOf(property, "TZID") || undefined);
  if (!time) throw new Unreadable(`${quoted(text)} is no date`);
  const isDate = paramOf(property, "VALUE") === "DATE" && timeOfDay(time.wall) === 0;
  return isDate ? { kind: "date", wall: time.wall } : time;
}

/**
 * Nearly every time is already in the standard form, and formatting it again would be most of the cost of reading it.
 */
function isWellFormed({ params, value }: Property): boolean {
  if (!/^\d{8}T([01]\d|2[0-3])\d\d[0-5]\dZ?$/.test(value)) return false;
  return !params || (!params.VALUE && !!params.TZID?.[0] && !value.endsWith("Z"));
}

function repairTime(property: Property): Property[] {
  const time = readTime(property.value, property);
  return [isWellFormed(property) ? property : withTime(property, time)];
}

function repairStamp(property: Property): Property[] {
  const { kind, wall } = readTime(property.value, property);
  return [kind === "utc" && isWellFormed(property) ? property : withTime(property, { kind: "utc", wall })];
}

function repairDuration(property: Property): Property[] {
  if (!parseDuration(property.value)) throw new Unreadable(`${quoted(property.value)} is no duration`);
  return [{ ...property, value: property.value.trim().toUpperCase() }];
}

function repairTrigger(property: Property): Property[] {
  const time = timeOf(property);
  if (!time) return repairDuration(property);
  return [withParams({ ...property, value: formatUtc(time.wall) }, { VALUE: "DATE-TIME" })];
}

/** One property for each form of time in the list. */
function repairList(property: Property): Property[] {
  const lists = new Map<string, { first: Property; items: string[] }>();
  for (const item of property.value.replace(/\s/g, "").split(/[,;]/)) {
    if (item === "") continue;
    const [start = "", end] = item.toUpperCase().split("/");
    const time = readTime(start, property);
    const isPeriod = end !== undefined;
    const form = `${time.kind} ${String(isPeriod)}`;
    let list = lists.get(form);
    if (!list) {
      const first = withTime(property, time);
      lists.set(
        form,
        (list = { first: isPeriod ? withParams(first, { VALUE: "PERIOD" }) : first, items: [] }),
      );
    }
    const ending = isPeriod ? `/${parseDuration(end) ? end : formatTime(readTime(end, property))}` : "";
    list.items.push(formatTime(time) + ending);
  }
  return [...lists.values()].map(({ first, items }) => ({ ...first, value: items.join(",") }));
}

function repairRule(property: Property): Property[] {
  const rule = parseRule(property.value);
  if (typeof rule === "string") throw new Unreadable(rule);
  const noCount = rule.count === undefined && { COUNT: undefined };
  return [
    {
      ...property,
      value: withParts(property.value, { ...noCount, UNTIL: rule.until && formatTime(rule.until) }),
    },
  ];
}

const repairKeyword = (property: Property) => [{ ...property, value: property.value.trim().toUpperCase() }];

const REPAIRS = new Map<string, (property: Property) => Property[]>([
  ...["DTSTART", "DTEND", "DUE", "RECURRENCE-ID"].map((name) => [name, repairTime] as const),
  ...["DTSTAMP", "CREATED", "LAST-MODIFIED", "COMPLETED"].map((name) => [name, repairStamp] as const),
  ...["STATUS", "CLASS", "TRANSP", "ACTION", "SEQUENCE"].map((name) => [name, repairKeyword] as const),
  ["DURATION", repairDuration],
  ["TRIGGER", repairTrigger],
  ["EXDATE", repairList],
  ["RDATE", repairList],
  ["RRULE", repairRule],
  ["EXRULE", repairRule],
]);

const SINGLE = new Set(
  "UID DTSTART DTEND DURATION RECURRENCE-ID DTSTAMP CREATED LAST-MODIFIED SEQUENCE SUMMARY DESCRIPTION LOCATION STATUS CLASS TRANSP PRIORITY URL GEO ORGANIZER".split(
    " ",
  ),
);
/** Rules are tried on every occurrence, and real events have one or two. */
const MAX_RULES = 16;

export function repairProperty(
  { name, params, value: given, line }: LocatedProperty,
  report: Report,
): Property[] {
  const value = TEXT_PROPERTIES.has(name)
    ? escapeText(unescapeText(name === "UID" ? given.trim() : given))
    : withoutControls(given).replace(/\r\n?|\n/g, "\\n");
  const property = params ? { name, params, value } : { name, value };
  const repair = REPAIRS.get(name);
  if (!repair) return [property];
  try {
    return value.trim() === "" ? [] : repair(property);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    report.repaired(line, `${name} is ignored: ${error.message}.`);
    return [setAside(property)];
  }
}

export function setAside(property: Property): Property {
  return withParams(
    { ...property, name: UNREAD_PREFIX + property.name },
    { VALUE: undefined, TZID: undefined },
  );
}

const startOf = (component: Component) => timeOf(propertyOf(component, "DTSTART"))?.wall ?? 0;

/** Makes a component valid iCalendar, and drops nothing that it said. */
export function repairComponent(component: LocatedComponent, report: Report, admits: RuleGate): Component {
  const properties: Property[] = [];
  const firstValues = new Map<string, string>();
  const rules = new Set<string>();
  let start: number | undefined;

  function objectionTo({ name, value }: Property, isRule: boolean): string | undefined {
    if (isRule ? rules.size >= MAX_RULES : firstValues.has(name)) return "there is one too many";
    if (!isRule || admits(value, (start ??= startOf(component)))) return undefined;
    return `the file has over ${MAX_COSTLY_RULES} rules that are slow to follow`;
  }

  for (const located of component.properties) {
    for (const property of repairProperty(located, report)) {
      const { name, value } = property;
      const isRule = name === "RRULE" || name === "EXRULE";
      if (isRule ? rules.has(name + value) : firstValues.get(name) === value) continue;
      const objection = objectionTo(property, isRule);
      if (objection) {
        report.repaired(located.line, `${name} is ignored: ${objection}.`);
        properties.push(setAside(property));
        continue;
      }
      if (isRule) rules.add(name + value);
      else if (component.name === "VEVENT" && SINGLE.has(name)) firstValues.set(name, value);
      properties.push(property);
    }
  }
  return {
    name: component.name,
    properties,
    components: component.components.map((one) => repairComponent(one, report, admits)),
  };
}

/** Why an event cannot be shown on any day, and at which line, if that is so. */
export function faultOf(event: LocatedComponent): { line: number; message: string } | undefined {
  const start = event.properties.find(({ name }) => name === "DTSTART");
  if (start ? timeOf(start) : timeOf(propertyOf(event, "RECURRENCE-ID"))) return undefined;
  const summary = unescapeText(valueOf(event, "SUMMARY") ?? "");
  const subject = summary ? `The event ${quoted(summary)}` : "An event";
  if (!start) return { line: event.line, message: `${subject} has no start (DTSTART).` };
  return { line: start.line, message: `${subject} starts at ${quoted(start.value)}, which is no date.` };
}
