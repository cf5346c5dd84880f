import { paramOf, valueOf, type Property } from "../model/component.js";
import { upgradeProperty } from "../vcalendar/properties.js";
import { createUpgrade } from "../vcalendar/upgrade.js";
import type { Item } from "./collect.js";
import { completeEvent, stamped } from "./complete-event.js";
import type { RuleGate } from "./costly-rules.js";
import { decodeComponent, decodeProperty, type Decoding } from "./decode.js";
import { createZoneFinder } from "./file-zones.js";
import type { Report } from "./problems.js";
import { faultOf, repairComponent, repairProperty } from "./repair.js";
import type { LocatedComponent } from "./tree.js";

/** What describes the file and not its events. The writers make their own. */
const OF_THE_FILE = ["VERSION", "PRODID", "CALSCALE", "METHOD", "TZ", "DAYLIGHT"];
/** Up to this size, each event carries the calendar's properties. Above it, only the first does. */
const MAX_SHARED_LENGTH = 1000;

function isOldProperty(property: Property): boolean {
  const { name, value } = property;
  if (name === "RRULE") return /^\s*[A-Z]{1,2}\d/i.test(value);
  return /^(TZ|[AD]ALARM|DCREATED)$/.test(name) || paramOf(property, "ENCODING") === "QUOTED-PRINTABLE";
}

/** VERSION may be missing, stand inside an event, or be the program's own, as Microsoft Works has it. */
function isVCalendar(calendar: LocatedComponent): boolean {
  const components = [calendar, ...calendar.components];
  const version = components.map((one) => valueOf(one, "VERSION")?.trim()).find(Boolean) ?? "";
  if (/^[12]/.test(version)) return version.startsWith("1");
  return components.some(({ properties }) => properties.some(isOldProperty));
}

/** Turns a calendar's components into valid iCalendar. Yields once for each, with nothing if it is left out. */
export function* itemsOf(
  calendar: LocatedComponent,
  text: Pick<Decoding, "isBytes" | "decodeText">,
  report: Report,
  admits: RuleGate,
): Generator<Item | undefined, void> {
  const isOld = isVCalendar(calendar);
  const keepsFoldedSpace = isOld && !/Microsoft/i.test(valueOf(calendar, "PRODID") ?? "");
  const decoding = { ...text, keepsFoldedSpace, report };
  const properties = calendar.properties.map((property) => decodeProperty(property, decoding));
  const upgrade = isOld ? createUpgrade(properties, report) : undefined;
  const definitions = calendar.components.filter(({ name }) => name === "VTIMEZONE");
  const zonesFor = createZoneFinder(
    definitions.map((one) => repairComponent(decodeComponent(one, decoding), report, admits)),
    report,
  );

  let calendarProperties = properties
    .filter(({ name }) => !OF_THE_FILE.includes(name))
    .flatMap((property) => repairProperty(isOld ? upgradeProperty(property) : property, report));
  const isShared = JSON.stringify(calendarProperties).length <= MAX_SHARED_LENGTH;

  for (const raw of calendar.components) {
    if (raw.name === "VTIMEZONE") continue;
    const decoded = decodeComponent(raw, decoding);
    const { component: located, zone } = upgrade?.(decoded) ?? { component: decoded };
    const fault = raw.name === "VEVENT" ? faultOf(located) : undefined;
    if (fault) {
      report.skipped(fault.line, fault.message);
      yield undefined;
      continue;
    }
    let component = repairComponent(located, report, admits);
    const zones = zonesFor(component, located, zone);
    if (raw.name === "VEVENT")
      component = completeEvent(component, zones, (message) => report.repaired(raw.line, message));
    yield { line: raw.line, component: stamped(component), zones, calendarProperties, isOld };
    if (!isShared) calendarProperties = [];
  }
}
