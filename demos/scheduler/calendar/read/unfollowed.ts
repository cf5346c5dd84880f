import { paramOf, propertyOf, type CalendarEvent } from "../model/component.js";
import { quoted } from "../model/text.js";
import { MAX_ALARMS } from "../series/alarms.js";
import { entriesOf, MAX_FUTURE_CHANGES, seriesOf } from "../series/series.js";

/** Reports the parts of an event that are kept but have no effect here. */
export function unfollowedParts(event: CalendarEvent): string[] {
  const series = seriesOf(event);
  const calendar = series.pattern?.recurrences.find(({ rule }) => rule.otherCalendar)?.rule.otherCalendar;
  const futureChanges = event.components.filter(
    (component) => paramOf(propertyOf(component, "RECURRENCE-ID"), "RANGE") === "THISANDFUTURE",
  );
  const messages: string[] = [];
  if (calendar)
    messages.push(`It repeats by the calendar ${quoted(calendar)}, so only its first date is shown.`);
  if (entriesOf(series).some(({ alarms }) => alarms.length > MAX_ALARMS))
    messages.push(`Only its first ${MAX_ALARMS} alarms ring.`);
  if (futureChanges.length > MAX_FUTURE_CHANGES)
    messages.push(`After ${MAX_FUTURE_CHANGES} changes to all later dates, each holds for one date only.`);
  return messages;
}
