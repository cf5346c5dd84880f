import {
  propertyOf,
  setting,
  withParams,
  without,
  type CalendarEvent,
  type Component,
} from "../model/component.js";
import { sequenceOf } from "../model/identity.js";
import { escapeText, textOf } from "../model/text.js";
import type { Instance } from "../series/instances.js";
import { MINUTE, secondsOf } from "../time/civil.js";
import { formatDuration } from "../time/duration.js";
import { tzidsOf } from "../time/find-zone.js";
import { formatUtc } from "../time/time-value.js";
import { minutesBefore, type EventFields } from "./fields.js";

export function withText(component: Component, name: string, text: string): Component {
  if (text === "") return without(component, name);
  const property = { ...propertyOf(component, name), name, value: escapeText(text) };
  // ALTREP points to another form of the old text.
  return setting(component, withParams(property, { ALTREP: undefined }));
}

const triggerFor = (minutes: number) => ({
  name: "TRIGGER",
  value: formatDuration(Math.round(-minutes * MINUTE)),
});

export function createAlarm(minutes: number, summary: string): Component {
  const description = { name: "DESCRIPTION", value: escapeText(summary) || "Reminder" };
  return {
    name: "VALARM",
    properties: [{ name: "ACTION", value: "DISPLAY" }, triggerFor(minutes), description],
    components: [],
  };
}

type Owner = Pick<Instance, "series" | "entry">;

/** A form shows the first alarm. Changing it moves all that ring with it, and switching it off silences all. */
function withAlarm(component: Component, owner: Owner, { alarm: minutes, summary }: EventFields): Component {
  const { alarms } = owner.entry;
  const [first] = alarms;
  const components = component.components.flatMap((inner) => {
    const alarm = alarms.find((candidate) => candidate.component === inner);
    if (!alarm || !first) return inner;
    if (minutes === undefined) return [];
    return minutesBefore(alarm, owner) === minutesBefore(first, owner)
      ? setting(inner, triggerFor(minutes))
      : inner;
  });
  if (!first && minutes !== undefined) components.push(createAlarm(minutes, summary));
  return { ...component, components };
}

function detailsOf(owner: Owner) {
  const { summary, notes, location, alarms } = owner.entry;
  return { summary, notes, location, alarm: alarms[0] && minutesBefore(alarms[0], owner) };
}

/**
 * The owner's component with the summary, place, notes and alarm that were changed in the form. Those in which it
 * differs from the `model` are its own, and stay.
 */
export function withDetails(
  owner: Owner,
  before: EventFields,
  after: EventFields,
  model = owner.entry,
): Component {
  const [own, usual] = [detailsOf(owner), detailsOf({ ...owner, entry: model })];
  const takes = (name: keyof typeof own) => after[name] !== before[name] && own[name] === usual[name];
  let { component } = owner.entry;
  if (takes("summary")) component = withText(component, "SUMMARY", after.summary);
  // Outlook would go on showing its HTML copy of the old notes, and Apple a map of the old place.
  if (takes("notes")) component = withText(without(component, "X-ALT-DESC"), "DESCRIPTION", after.notes);
  if (takes("location") && after.location !== undefined)
    component = withText(
      without(component, "X-APPLE-STRUCTURED-LOCATION", "GEO"),
      "LOCATION",
      after.location,
    );
  return takes("alarm") ? withAlarm(component, owner, after) : component;
}

export function stampedAt(component: Component, now: Date, sequence: number): Component {
  const value = formatUtc(secondsOf(now));
  return setting(
    component,
    { name: "DTSTAMP", value },
    { name: "LAST-MODIFIED", value },
    { name: "SEQUENCE", value: String(sequence) },
  );
}

/** Marks the components that differ from the event's as its next revision. */
export function revised(event: CalendarEvent, components: readonly Component[], now: Date): CalendarEvent {
  const old = new Set(event.components);
  if (components.length === old.size && components.every((component) => old.has(component))) return event;
  const sequence = event.components.reduce((most, component) => Math.max(most, sequenceOf(component)), 0) + 1;
  const tzids = tzidsOf(components);
  return {
    ...event,
    components: components.map((component) =>
      old.has(component) ? component : stampedAt(component, now, sequence),
    ),
    zones: event.zones.filter((zone) => tzids.has(textOf(zone, "TZID"))),
  };
}
