import { WINDOWS_TO_IANA_MAP } from "windows-iana";
import { DAY, yearStart } from "./civil.js";
import { ianaZone, windowsZone } from "./named-zone.js";
import { parseOffset } from "./time-value.js";
import { offsetAt, type Zone } from "./zone.js";

const OFFSET = /(?:(?:^|[( ])(?:UTC|GMT)|^(?=[+-]\d\d:?\d\d$))(?: ?([+\u2212\u2013-]) ?(\d[\d:.]*)|(?=\)))/i;
const AREAS = ["Asia", "Europe", "America", "Africa", "Australia", "Pacific", "Atlantic"];
/** Windows' labels for zones with summer time that name neither a city nor the zone. */
const REGIONS = new Map([
  ["alaska", "Anchorage"],
  ["baja california", "Tijuana"],
  ["indiana (east)", "Indianapolis"],
  ["turks and caicos", "Grand Turk"],
  ["saint pierre and miquelon", "Miquelon"],
]);
const MAX_PLACES = 8;
/** A winter and a summer day of each year in which a label may have been written. */
const SAMPLED_TIMES = Array.from({ length: 80 }, (_, half) => yearStart(1995) + (15 + half * 183) * DAY);

/** The offset in a label such as `(UTC+05:30) Chennai`, `(GMT+05.30)`, `GMT +0100` or `+05:30`. */
export function statedOffset(label: string): number | undefined {
  const match = OFFSET.exec(label);
  if (!match) return undefined;
  const [, sign = "+", digits = "0"] = match;
  return parseOffset((sign === "+" ? "+" : "-") + digits.replace(".", ":"));
}

function zonesOfPlace(place: string): (Zone | undefined)[] {
  const name = REGIONS.get(place.toLowerCase()) ?? place.replace(/ Time( \(.*\))?$/i, "");
  const city = name.replace(/ Islands?$/i, "");
  const ending = `/${city.replace(/ /g, "_").toLowerCase()}`;
  const listed = WINDOWS_TO_IANA_MAP.flatMap<string>(({ iana }) => iana).filter((one) =>
    one.toLowerCase().endsWith(ending),
  );
  // The list has the old names of cities, such as Calcutta, and the platform knows the new ones too.
  const names = listed.length > 0 ? listed : AREAS.map((area) => area + ending);
  return [...names.map(ianaZone), windowsZone(`${name} Standard Time`)];
}

/** The zone of the first place that a label names, such as `(UTC+01:00) Amsterdam, Berlin`. */
export function labelledZone(label: string): Zone | undefined {
  const offset = statedOffset(label);
  // Cities share names: the La Paz at UTC-07:00 is not Bolivia's.
  const fits = (zone: Zone | undefined) =>
    !!zone && (offset === undefined || SAMPLED_TIMES.some((time) => offsetAt(zone, time) === offset));
  const places = label
    .replace(OFFSET, "")
    .replace(/^[\s()]+/, "")
    .split(/[,/;:]/, MAX_PLACES);
  for (const place of places) {
    const zone = zonesOfPlace(place.trim()).find(fits);
    if (zone) return zone;
  }
  return undefined;
}
