import { parseDuration, roughSeconds } from "../time/duration.js";
import { parseTime } from "../time/time-value.js";
import { setting, valueOf, without, type CalendarEvent, type Component, type Property } from "./component.js";
import { unescapeText } from "./text.js";

/** What an event was when it was imported. */
export const ORIGIN = "X-SCHEDULER-ORIGIN";
/** The versions of an event that one on a server was made from. */
export const HISTORY = "X-SCHEDULER-HISTORY";

export const BOOKKEEPING: ReadonlySet<string> = new Set([
  "UID",
  "DTSTAMP",
  "LAST-MODIFIED",
  "CREATED",
  "SEQUENCE",
  ORIGIN,
  HISTORY,
]);

function plainValues({ name, params, value }: Property): string[] {
  // Radicale cuts Apple's `geo:` locations at the comma.
  if (name.startsWith("X-") && params?.VALUE?.[0] === "URI") return value.split(",", 1);
  if (name === "EXDATE" || name === "RDATE") return value.split(",");
  if (name === "RRULE" || name === "EXRULE") return [value.split(";").sort().join(";")];
  const duration = name === "TRIGGER" || name === "DURATION" ? parseDuration(value) : undefined;
  return [duration ? String(roughSeconds(duration)) : unescapeText(value).trim()];
}

function plainLines(property: Property): string[] {
  const params = Object.entries(property.params ?? {})
    .filter(([name]) => name !== "VALUE")
    .map(([name, values]) => `${name}=${values.join(",")}`)
    .sort();
  return plainValues(property).map((value) => JSON.stringify([property.name, params, value]));
}

/** What a component says, whatever its order and spelling. Derived UIDs rest on it, so it must not change. */
export function contentOf({ name, properties, components }: Component): string {
  const lines = properties.filter((property) => !BOOKKEEPING.has(property.name)).flatMap(plainLines);
  return `${name}(${lines.concat(components.map(contentOf)).sort().join()})`;
}

export function contentOfEvent(event: CalendarEvent): string {
  return event.components.map(contentOf).sort().join();
}

/** Whether two events say the same, apart from their UIDs, revisions and what servers respell. */
export function sameEvent(a: CalendarEvent, b: CalendarEvent): boolean {
  return contentOfEvent(a) === contentOfEvent(b);
}

export function sequenceOf(component: Component): number {
  const value = valueOf(component, "SEQUENCE") ?? "";
  return /^\d{1,9}$/.test(value) ? Number(value) : 0;
}

function modifiedAt(component: Component): number {
  return parseTime(valueOf(component, "LAST-MODIFIED") ?? valueOf(component, "DTSTAMP") ?? "")?.wall ?? 0;
}

export function revisionOf(components: readonly Component[]): { sequence: number; modified: number } {
  const highest = (measure: (component: Component) => number) =>
    components.reduce((most, component) => Math.max(most, measure(component)), 0);
  return { sequence: highest(sequenceOf), modified: highest(modifiedAt) };
}

/** Positive if the first components are a later revision than the second. */
export function compareRevisions(a: readonly Component[], b: readonly Component[]): number {
  const [first, second] = [revisionOf(a), revisionOf(b)];
  return first.sequence - second.sequence || first.modified - second.modified;
}

export function isNewer(a: CalendarEvent, b: CalendarEvent): boolean {
  return compareRevisions(a.components, b.components) > 0;
}

export function markOf({ components }: CalendarEvent, name: typeof ORIGIN | typeof HISTORY): string {
  return components.map((component) => valueOf(component, name)).find(Boolean) ?? "";
}

/** The event with this mark, on its first component alone. */
export function withMark(event: CalendarEvent, name: typeof ORIGIN | typeof HISTORY, value: string) {
  const components = event.components.map((component, index) =>
    index === 0 ? setting(component, { name, value }) : without(component, name),
  );
  return { ...event, components };
}
