import {
  allProperties,
  paramOf,
  setting,
  withParams,
  type CalendarEvent,
  type Component,
  type Property,
} from "../model/component.js";
import { escapeText, splitEscaped } from "../model/text.js";
import { definedZone } from "../time/defined-zone.js";
import { describeZone } from "../time/describe-zone.js";
import { definitionOf, findZone, tzidsOf } from "../time/find-zone.js";
import { timesOf } from "../time/time-value.js";
import { LOCAL, type Zone } from "../time/zone.js";
import { formatComponent, PRODUCT } from "./format.js";

/** Collects the calendar properties of the events' files. If files disagree on a property, the first one wins. */
export function calendarPropertiesOf(events: readonly CalendarEvent[]): Property[] {
  const owners = new Map<string, CalendarEvent>();
  return events.flatMap((event) =>
    event.calendarProperties.filter(({ name }) => {
      if (!owners.has(name)) owners.set(name, event);
      return owners.get(name) === event;
    }),
  );
}

function renamingZones(component: Component, names: ReadonlyMap<string, string>): Component {
  if (names.size === 0) return component;
  return {
    name: component.name,
    properties: component.properties.map((property) => {
      const name = names.get(paramOf(property, "TZID") ?? "");
      return name === undefined ? property : withParams(property, { TZID: name });
    }),
    components: component.components.map((inner) => renamingZones(inner, names)),
  };
}

interface ZoneUse {
  zone: Zone;
  /** The definition that all its events came with, if there is one. */
  definition: Component | undefined;
  earliest: number;
}

function earliestIn(event: CalendarEvent, tzid: string): number {
  return event.components
    .flatMap(allProperties)
    .filter((property) => paramOf(property, "TZID") === tzid)
    .flatMap(timesOf)
    .reduce((earliest, { wall }) => Math.min(earliest, wall), Infinity);
}

function agree(a: Component | undefined, b: Component | undefined): boolean {
  return a === b || (!!a && !!b && definedZone(a) === definedZone(b));
}

/** Notes the event's zones. Files may mean different zones by one name, so it returns those that need another. */
function noteZones(event: CalendarEvent, uses: Map<string, ZoneUse>): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const tzid of tzidsOf(event.components)) {
    // An unknown zone takes up its name too, or another event's definition would move its times.
    const zone = findZone(tzid, event.zones) ?? LOCAL;
    let name = tzid;
    for (let number = 2; (uses.get(name)?.zone ?? zone) !== zone; number++) name = `${tzid} ${number}`;
    if (name !== tzid) renamed.set(tzid, name);
    const definition = definitionOf(tzid, event.zones);
    const use = uses.get(name) ?? { zone, definition, earliest: Infinity };
    if (!agree(use.definition, definition)) use.definition = undefined;
    use.earliest = Math.min(use.earliest, earliestIn(event, tzid));
    uses.set(name, use);
  }
  return renamed;
}

function defineZone([name, { zone, definition, earliest }]: [string, ZoneUse]): Component {
  if (!definition) return describeZone(name, zone, Number.isFinite(earliest) ? earliest : 0);
  return definitionOf(name, [definition]) ?? setting(definition, { name: "TZID", value: escapeText(name) });
}

/** An iCalendar file, to be saved as UTF-8. It defines every zone that it names and that is known. */
export function writeICalendar(events: Iterable<CalendarEvent>): string {
  const all = [...events];
  const uses = new Map<string, ZoneUse>();
  const components = all.flatMap((event) => {
    const renamed = noteZones(event, uses);
    return event.components.map((component) => renamingZones(component, renamed));
  });
  return formatComponent({
    name: "VCALENDAR",
    properties: [
      { name: "VERSION", value: "2.0" },
      { name: "PRODID", value: PRODUCT },
      ...calendarPropertiesOf(all),
    ],
    components: [...uses]
      .filter(([, { zone }]) => zone !== LOCAL)
      .map(defineZone)
      .concat(components),
  });
}

/** Unknown properties are text by default, and Radicale cuts text at a comma that is not escaped. */
function withEscapedCommas(component: Component): Component {
  const properties = component.properties.map((property) => {
    const isText = property.name.startsWith("X-") && (paramOf(property, "VALUE") ?? "TEXT") === "TEXT";
    return isText ? { ...property, value: splitEscaped(property.value, ",").join("\\,") } : property;
  });
  return { name: component.name, properties, components: component.components.map(withEscapedCommas) };
}

/** One UID, as CalDAV wants a resource. */
export function writeResource(event: CalendarEvent): string {
  return writeICalendar([{ ...event, components: event.components.map(withEscapedCommas) }]);
}
