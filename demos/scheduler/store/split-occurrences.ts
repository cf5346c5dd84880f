import type { CalendarEvent } from "../calendar/index.js";
import { adding, propertiesOf, setting, without, type Component } from "../calendar/model/component.js";
import { escapeText } from "../calendar/model/text.js";
import { idOf, seriesOf, wallIn, wallOfId } from "../calendar/series/series.js";
import { timeProperty, timesOf, withTime } from "../calendar/time/time-value.js";

/** The UIDs that an export as vCalendar gives the changed occurrences of these events. */
export function splitUidsOf(events: readonly CalendarEvent[]): Set<string> {
  return new Set(
    events.flatMap((event) => Array.from(seriesOf(event).overrides.keys(), (id) => `${event.uid}-${id}`)),
  );
}

/**
 * An export as vCalendar leaves a changed occurrence out of its series, and writes it as an event with the UID
 * `<uid>-<id>`. This puts each back, unless `isStored` says that it is here as an event of its own.
 */
export function joinOccurrences(events: readonly CalendarEvent[], isStored: (uid: string) => boolean) {
  const byUid = new Map(events.map((event) => [event.uid, event]));
  for (const event of events) {
    const { main, pattern } = seriesOf(event);
    if (!main || !pattern) continue;
    const joined = new Map<number, Component>();
    for (const id of pattern.excludedIds) {
      const part = byUid.get(`${event.uid}-${id}`);
      const single = part && seriesOf(part);
      if (!part || !single?.main || single.pattern || part.zones.length > 0 || isStored(part.uid)) continue;
      const recurrenceId = timeProperty("RECURRENCE-ID", { ...main.start, wall: wallOfId(main, id) });
      joined.set(
        id,
        setting(single.main.component, { name: "UID", value: escapeText(event.uid) }, recurrenceId),
      );
      byUid.delete(part.uid);
    }
    if (joined.size === 0) continue;
    const exceptions = propertiesOf(main.component, "EXDATE").flatMap((property) =>
      timesOf(property)
        .filter((time) => !joined.has(idOf(main, wallIn(main, time, event.zones))))
        .map((time) => withTime(property, time)),
    );
    const components = event.components.map((component) =>
      component === main.component ? adding(without(component, "EXDATE"), exceptions) : component,
    );
    byUid.set(event.uid, { ...event, components: [...components, ...joined.values()] });
  }
  return Array.from(byUid.values());
}
