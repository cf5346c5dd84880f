import { paramOf, type Component } from "../model/component.js";
import { createCache } from "../model/cache.js";
import { textOf } from "../model/text.js";
import { definedZone } from "./defined-zone.js";
import { ianaZone, platformZone, windowsZone } from "./named-zone.js";
import type { TimeForm } from "./time-value.js";
import { labelledZone, statedOffset } from "./zone-label.js";
import { LOCAL, UTC, zoneFromOffsets, type Zone } from "./zone.js";

export function definitionOf(tzid: string, definitions: readonly Component[]): Component | undefined {
  return definitions.find((definition) => textOf(definition, "TZID") === tzid);
}

/** The zone that a TZID names when nothing defines it. */
export function zoneByName(tzid: string): Zone | undefined {
  const name = tzid.trim();
  if (/^(Etc\/)?(UTC|GMT|Z)$/i.test(name)) return UTC;
  // Mozilla and Evolution put a path of their own before the name.
  const ending = (parts: number) => name.split("/").slice(-parts).join("/");
  return (
    ianaZone(ending(3)) ??
    ianaZone(ending(2)) ??
    windowsZone(name) ??
    platformZone(name) ??
    labelledZone(name)
  );
}

function fixedZone(label: string): Zone | undefined {
  const offset = statedOffset(label);
  return offset === undefined ? undefined : zoneFromOffsets(() => offset);
}

const undefinedZones = createCache<Zone | undefined>(1000);

/** The platform's data come first: a file's copy of an IANA zone is often cut short or out of date. */
export function findZone(tzid: string, definitions: readonly Component[]): Zone | undefined {
  const known = ianaZone(tzid);
  if (known) return known;
  const definition = definitionOf(tzid, definitions);
  return (
    (definition && definedZone(definition)) ?? undefinedZones(tzid, () => zoneByName(tzid) ?? fixedZone(tzid))
  );
}

/** Days, floating times and times in a zone that nobody knows are on the device's clock. */
export function zoneOf({ kind, tzid }: TimeForm, definitions: readonly Component[]): Zone {
  if (kind === "utc") return UTC;
  return (tzid === undefined ? undefined : findZone(tzid, definitions)) ?? LOCAL;
}

export function tzidsOf(components: readonly Component[], found = new Set<string>()): Set<string> {
  for (const component of components) {
    for (const property of component.properties) {
      const tzid = paramOf(property, "TZID");
      if (tzid !== undefined) found.add(tzid);
    }
    tzidsOf(component.components, found);
  }
  return found;
}
