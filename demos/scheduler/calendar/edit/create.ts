import { adding, setting, type CalendarEvent, type Component } from "../model/component.js";
import { digest } from "../model/digest.js";
import { contentOfEvent } from "../model/identity.js";
import { randomId } from "../model/random-id.js";
import { escapeText, textOf } from "../model/text.js";
import { secondsOf } from "../time/civil.js";
import { formatUtc } from "../time/time-value.js";
import { createAlarm, stampedAt, withText } from "./details.js";
import { checkFields, checkUntil, type EventFields } from "./fields.js";
import { ruleFor } from "./repeat.js";
import { formFor, startingAt, timeIn } from "./timing.js";

export function createEvent(
  fields: EventFields,
  { now = new Date(), uid = randomId() }: { now?: Date; uid?: string } = {},
): CalendarEvent {
  checkFields(fields);
  checkUntil(fields, fields.start);
  const form = formFor(fields.allDay, fields.repeat !== "none");
  const rule = ruleFor(fields.repeat, fields.until, form);
  let component: Component = {
    name: "VEVENT",
    properties: [
      { name: "UID", value: escapeText(uid) },
      { name: "CREATED", value: formatUtc(secondsOf(now)) },
    ],
    components: fields.alarm === undefined ? [] : [createAlarm(fields.alarm, fields.summary)],
  };
  component = withText(withText(component, "SUMMARY", fields.summary), "DESCRIPTION", fields.notes);
  component = withText(component, "LOCATION", fields.location ?? "");
  component = startingAt(component, timeIn(form, fields.start, []), fields, []);
  if (rule) component = adding(component, [{ name: "RRULE", value: rule }]);
  return { version: 1, uid, components: [stampedAt(component, now, 0)], zones: [], calendarProperties: [] };
}

/** The event under another UID. By default that follows from the event, so copying twice makes one copy. */
export function copyEvent(
  event: CalendarEvent,
  {
    uid = digest(event.uid + contentOfEvent(event)),
    summarySuffix = "",
  }: { uid?: string; summarySuffix?: string } = {},
): CalendarEvent {
  const components = event.components.map((component) => {
    const copy = setting(component, { name: "UID", value: escapeText(uid) });
    return summarySuffix ? withText(copy, "SUMMARY", textOf(copy, "SUMMARY") + summarySuffix) : copy;
  });
  return { ...event, uid, components };
}
