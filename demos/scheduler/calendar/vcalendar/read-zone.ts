import type { Component } from "../model/component.js";
import { digest } from "../model/digest.js";
import { quoted } from "../model/text.js";
import type { LocatedProperty } from "../read/content-line.js";
import type { Report } from "../read/problems.js";
import { DAY, MINUTE } from "../time/civil.js";
import { definedZone } from "../time/defined-zone.js";
import { observance } from "../time/describe-zone.js";
import { formatOffset, parseOffset, parseTime } from "../time/time-value.js";
import { UTC, type Transition, type Zone } from "../time/zone.js";

/** The zone that a file's TZ and DAYLIGHT describe. */
export interface HomeZone {
  tzid: string;
  definition: Component;
  zone: Zone;
}

function transitionsOf({ value, line }: LocatedProperty, standard: number, report: Report): Transition[] {
  const [flag = "", offsetText = "", startText = "", endText = ""] = value.split(";");
  if (flag.trim().toUpperCase() !== "TRUE") return [];
  const [summer, start, end] = [parseOffset(offsetText), parseTime(startText), parseTime(endText)];
  if (summer === undefined || !start || !end) {
    report.repaired(line, `DAYLIGHT is ignored: ${quoted(value)} lacks an offset or a date.`);
    return [];
  }
  return [
    { at: start.wall - (start.kind === "utc" ? 0 : standard), before: standard, after: summer },
    { at: end.wall - (end.kind === "utc" ? 0 : summer), before: summer, after: standard },
  ];
}

export function readHomeZone(properties: readonly LocatedProperty[], report: Report): HomeZone | undefined {
  const property = properties.find(({ name, value }) => name === "TZ" && value.trim() !== "");
  if (!property) return undefined;
  const standard = parseOffset(property.value);
  // Zones are whole quarters of an hour from UTC.
  if (standard === undefined || standard % (15 * MINUTE) !== 0) {
    report.repaired(property.line, `TZ is ignored: ${quoted(property.value)} is no zone's offset.`);
    return undefined;
  }
  const transitions = properties
    .filter(({ name }) => name === "DAYLIGHT")
    .flatMap((daylight) => transitionsOf(daylight, standard, report))
    // If one period ends exactly as the next begins, the beginning wins.
    .sort((a, b) => a.at - b.at || Number(b.after === standard) - Number(a.after === standard));
  // South of the equator, a year's line ends the summer before it starts the next.
  const offset = transitions[0]?.before ?? standard;
  const first = { at: Math.min((transitions[0]?.at ?? 0) - DAY, 0), before: offset, after: offset };

  const alike = new Map<string, Transition[]>();
  transitions.forEach((transition, index) => {
    if (transitions[index + 1]?.at === transition.at) return;
    const kind = `${transition.before} ${transition.after}`;
    if (!alike.get(kind)?.push(transition)) alike.set(kind, [transition]);
  });
  const components = [[first], ...alike.values()].flatMap((list) => observance(list));
  const tzid = `vCalendar${formatOffset(standard)}-${digest(JSON.stringify(components)).slice(0, 8)}`;
  const definition = { name: "VTIMEZONE", properties: [{ name: "TZID", value: tzid }], components };
  return { tzid, definition, zone: definedZone(definition) ?? UTC };
}
