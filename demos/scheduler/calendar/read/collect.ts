import {
  propertyOf,
  setting,
  valueOf,
  type CalendarEvent,
  type Component,
  type Property,
} from "../model/component.js";
import { digest } from "../model/digest.js";
import { compareRevisions, contentOf, sequenceOf } from "../model/identity.js";
import { escapeText, quoted, textOf } from "../model/text.js";
import { zoneOf } from "../time/find-zone.js";
import { timeOf, type TimeValue } from "../time/time-value.js";
import { LOCAL } from "../time/zone.js";
import type { Report } from "./problems.js";
import { unfollowedParts } from "./unfollowed.js";

/** A top-level component, with what it needs from its calendar. */
export interface Item {
  line: number;
  component: Component;
  zones: readonly Component[];
  calendarProperties: readonly Property[];
  /** Whether it came from vCalendar 1.0. */
  isOld: boolean;
}

const MAIN = "main";

function slotOf(time: TimeValue | undefined, { zones }: Item): string {
  if (!time) return MAIN;
  const zone = zoneOf(time, zones);
  return String(zone === LOCAL ? time.wall : zone.instantOf(time.wall));
}

/** Some programs give many events one UID, so that alone does not make two of them versions of one. */
function areVersions(a: Component, b: Component): boolean {
  const shares = (name: string) => valueOf(a, name) === valueOf(b, name);
  if (sequenceOf(a) !== sequenceOf(b)) return shares("SUMMARY") || shares("DTSTART");
  // A change of the notes alone need not raise SEQUENCE.
  return shares("SUMMARY") && shares("DTSTART") && !shares("LAST-MODIFIED");
}

/** Symbian also lists a changed occurrence as an exception, which in iCalendar would delete it. */
function withoutReplacedExceptions(main: Item, slots: Map<string, Item>): Component {
  const isReplaced = (property: Property) =>
    property.name === "EXDATE" && slots.has(slotOf(timeOf(property), main));
  return { ...main.component, properties: main.component.properties.filter((one) => !isReplaced(one)) };
}

function eventOf(uid: string, slots: Map<string, Item>): CalendarEvent {
  const main = slots.get(MAIN);
  const items = (main ? [main] : []).concat([...slots.values()].filter((item) => item !== main));
  return {
    version: 1,
    uid,
    components: items.map((item) =>
      item === main && item.isOld ? withoutReplacedExceptions(item, slots) : item.component,
    ),
    zones: [...new Set(items.flatMap(({ zones }) => zones))],
    calendarProperties: items[0]?.calendarProperties ?? [],
  };
}

/** Gathers components by UID. */
export function createCollector(report: Report): {
  add(item: Item): void;
  events(): Generator<CalendarEvent, void>;
} {
  const groups = new Map<string, { name: string; line: number; slots: Map<string, Item> }>();

  function addUnderOwnUid(item: Item, sharedUid: string): void {
    const uid = digest(sharedUid + contentOf(item.component));
    add({ ...item, component: setting(item.component, { name: "UID", value: escapeText(uid) }) });
  }

  function add(item: Item): void {
    const { component, line } = item;
    const uid = textOf(component, "UID");
    if (uid === "") return addUnderOwnUid(item, "");
    const group = groups.get(uid) ?? { name: component.name, line, slots: new Map<string, Item>() };
    groups.set(uid, group);
    const slot = slotOf(timeOf(propertyOf(component, "RECURRENCE-ID")), item);
    const rival = group.slots.get(slot)?.component;
    const isSameKind = group.name === component.name;
    if (isSameKind && !rival) return void group.slots.set(slot, item);

    if (rival && isSameKind) {
      const isCopy = contentOf(rival) === contentOf(component);
      if (isCopy || slot !== MAIN || areVersions(rival, component)) {
        if (compareRevisions([component], [rival]) >= 0) group.slots.set(slot, item);
        if (!isCopy)
          report.repaired(
            line,
            `${quoted(textOf(component, "SUMMARY"))} comes twice. The later version was kept.`,
          );
        return;
      }
    }
    report.repaired(
      line,
      `${quoted(textOf(component, "SUMMARY"))} has the UID of another entry, so it was given its own.`,
    );
    addUnderOwnUid(item, uid);
  }

  return {
    add,
    *events() {
      for (const [uid, { line, slots }] of groups) {
        const event = eventOf(uid, slots);
        // This parses the event too. Done here, in slices, that does not hold up the first month that is shown.
        for (const message of unfollowedParts(event)) report.repaired(line, message);
        yield event;
      }
    },
  };
}
