import { paramOf, setting, type Component } from "../model/component.js";
import { escapeText, quoted, textOf } from "../model/text.js";
import { definedZone } from "../time/defined-zone.js";
import { findZone, tzidsOf, zoneByName } from "../time/find-zone.js";
import { ianaZone } from "../time/named-zone.js";
import type { Report } from "./problems.js";
import type { LocatedComponent } from "./tree.js";

/** Each event is stored with its zones, and Thunderbird writes 15 kB of history that the platform has anyway. */
const MAX_OBSERVANCES_OF_KNOWN_ZONE = 8;
/** A fixed offset names no place, so it has no daylight saving time that could be missed. */
const BARE_OFFSET = /^\(?(UTC|GMT) ?[+-][\d:]+\)?( Coordinated Universal Time.*)?$|^\(UTC\) Coordinated/i;

/** Makes a function that gives the definitions that a component needs, and reports each unknown zone once. */
export function createZoneFinder(
  definitions: Component[],
  report: Report,
): (component: Component, source: LocatedComponent, home?: Component) => Component[] {
  const byName = new Map(definitions.map((one) => [textOf(one, "TZID").trim().toLowerCase(), one]));
  const needed = new Map<string, Component[]>();

  function definitionsFor(tzid: string, source: LocatedComponent): Component[] {
    const definition = byName.get(tzid.toLowerCase());
    if (!definition || !definedZone(definition)) {
      if (!(BARE_OFFSET.test(tzid) ? findZone(tzid, []) : zoneByName(tzid))) {
        const { line } = source.properties.find((property) => paramOf(property, "TZID") === tzid) ?? source;
        const outcome = findZone(tzid, [])
          ? "the offset that it states is used all year"
          : "its times are taken as local";
        report.repaired(line, `The time zone ${quoted(tzid)} is unknown, so ${outcome}.`);
      }
      return [];
    }
    if (definition.components.length > MAX_OBSERVANCES_OF_KNOWN_ZONE && ianaZone(tzid)) return [];
    return [
      textOf(definition, "TZID") === tzid
        ? definition
        : setting(definition, { name: "TZID", value: escapeText(tzid) }),
    ];
  }

  return (component, source, home) =>
    [...tzidsOf([component])].flatMap((tzid) => {
      if (home && textOf(home, "TZID") === tzid) return [home];
      const found = needed.get(tzid) ?? definitionsFor(tzid, source);
      needed.set(tzid, found);
      return found;
    });
}
