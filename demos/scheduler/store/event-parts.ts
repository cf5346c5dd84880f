import {
  propertiesOf,
  type CalendarEvent,
  type Component,
  type Property,
} from "../calendar/model/component.js";
import { BOOKKEEPING, contentOf } from "../calendar/model/identity.js";
import type { Entry } from "../calendar/series/entry.js";
import { seriesOf, wallIn, wallOfId, type Override } from "../calendar/series/series.js";
import { roughSeconds } from "../calendar/time/duration.js";
import { timesOf, withTime } from "../calendar/time/time-value.js";

/** Properties or alarms that change as one. Two fields say the same if their `content` is the same. */
export interface Field {
  readonly content: string;
  readonly properties: readonly Property[];
  readonly components: readonly Component[];
}

export type Fields = ReadonlyMap<string, Field>;

export interface ChangedOccurrence {
  readonly override: Override;
  /** The fields in which it differs from its series. In the others it follows the series. */
  readonly own: Fields;
}

/**
 * An event, taken apart into what can change separately. An occurrence is known by its offset, which is the
 * seconds on the clock from the start of the series, so that it is still known when the series has moved.
 */
export interface EventParts {
  readonly main: Entry | undefined;
  readonly fields: Fields;
  readonly deleted: ReadonlyMap<number, Field>;
  readonly changed: ReadonlyMap<number, ChangedOccurrence>;
}

export const TIME = "DTSTART";
export const RULE = "RRULE";

const GROUPS = new Map([
  ["DTEND", TIME],
  ["DURATION", TIME],
  ["EXRULE", RULE],
  ["X-ALT-DESC", "DESCRIPTION"],
]);
/** Each of these is a field by itself, so that both sides can add one. */
const LISTED = ["ATTENDEE", "ATTACH", "RDATE"];
const NO_FIELD: Field = { content: "", properties: [], components: [] };

function fieldsIn({ component, start, length }: Entry): Fields {
  const groups = new Map<string, { properties: Property[]; components: Component[] }>();
  function group(key: string) {
    const found = groups.get(key) ?? { properties: [], components: [] };
    groups.set(key, found);
    return found;
  }
  for (const property of component.properties) {
    const { name } = property;
    if (BOOKKEEPING.has(name) || name === "EXDATE" || name === "RECURRENCE-ID") continue;
    for (const value of name === "RDATE" ? property.value.split(",") : [property.value]) {
      const key = LISTED.includes(name) ? `${name}:${value}` : (GROUPS.get(name) ?? name);
      group(key).properties.push({ ...property, value });
    }
  }
  for (const inner of component.components) group(`BEGIN:${inner.name}`).components.push(inner);
  // An end and a duration are two spellings of one length.
  const time = JSON.stringify([start.kind, start.tzid, start.wall, roughSeconds(length)]);
  return new Map(
    Array.from(groups, ([key, parts]) => [
      key,
      { ...parts, content: key === TIME ? time : contentOf({ name: "", ...parts }) },
    ]),
  );
}

/** The fields that an occurrence has from its series. */
export const inherited = (fields: Fields): Fields =>
  new Map(Array.from(fields).filter(([key]) => key !== TIME && key !== RULE && !key.startsWith("RDATE:")));

function keepsItsPlace(override: Override, main: Entry, zones: readonly Component[]): boolean {
  return (
    (override.start.kind === "date") === (main.start.kind === "date") &&
    wallIn(main, override.start, zones) === wallOfId(main, override.id) &&
    roughSeconds(override.length) === roughSeconds(main.length)
  );
}

export function partsOf(event: CalendarEvent): EventParts {
  const { main, overrides } = seriesOf(event);
  const fields: Fields = main ? fieldsIn(main) : new Map();
  const shared = inherited(fields);

  const changed = new Map<number, ChangedOccurrence>();
  for (const override of overrides.values()) {
    const own = new Map(fieldsIn(override));
    for (const [key, { content }] of shared) {
      if (!own.has(key)) own.set(key, NO_FIELD);
      else if (own.get(key)?.content === content) own.delete(key);
    }
    if (main && keepsItsPlace(override, main, event.zones)) own.delete(TIME);
    changed.set(main ? wallOfId(main, override.id) - main.start.wall : override.id, { override, own });
  }

  const deleted = new Map<number, Field>();
  if (!main) return { main, fields, deleted, changed };
  for (const property of propertiesOf(main.component, "EXDATE")) {
    for (const time of timesOf(property)) {
      const offset = wallIn(main, time, event.zones) - main.start.wall;
      deleted.set(offset, { content: "deleted", properties: [withTime(property, time)], components: [] });
    }
  }
  return { main, fields, deleted, changed };
}

/** A component of these fields, with the UID and the stamps of `source`. */
export function assemble(source: Component, fields: Iterable<Pick<Field, "properties" | "components">>) {
  const all = Array.from(fields);
  const stamps = source.properties.filter(({ name }) => BOOKKEEPING.has(name));
  return {
    name: source.name,
    properties: stamps.concat(all.flatMap(({ properties }) => properties)),
    components: all.flatMap(({ components }) => components),
  };
}

export function changedKeys<Key>(a: ReadonlyMap<Key, Field>, b: ReadonlyMap<Key, Field>): Key[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter(
    (key) => a.get(key)?.content !== b.get(key)?.content,
  );
}

export function isSameParts(a: EventParts, b: EventParts): boolean {
  return (
    changedKeys(a.fields, b.fields).length + changedKeys(a.deleted, b.deleted).length === 0 &&
    a.changed.size === b.changed.size &&
    Array.from(a.changed).every(([at, { own }]) => {
      const other = b.changed.get(at);
      return other && changedKeys(own, other.own).length === 0;
    })
  );
}
