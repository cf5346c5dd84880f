import { sameEvent, type CalendarEvent } from "../calendar/index.js";
import { digest } from "../calendar/model/digest.js";
import {
  compareRevisions,
  contentOfEvent,
  HISTORY,
  markOf,
  revisionOf,
  withMark,
} from "../calendar/model/identity.js";
import type { Entry } from "../store/entry.js";
import { mergeEvents } from "../store/merge-events.js";
import { normalPath } from "./address.js";

const FORMAT = "1";
const LONGEST_HISTORY = 5;

/** Names one version of an event. */
export function versionOf(event: CalendarEvent): string {
  const { sequence, modified } = revisionOf(event.components);
  return digest([sequence, modified, contentOfEvent(event)].join()).slice(0, 10);
}

function historyOf(event: CalendarEvent): string[] {
  const [format, ...versions] = markOf(event, HISTORY).split(".");
  return format === FORMAT ? versions : [];
}

/**
 * Adds a property that names the event's version and its ancestors, before it is sent. Servers and other programs
 * keep unknown properties, so a version that they have changed still shows what it was based on.
 */
export function withHistory(event: CalendarEvent, earlier: readonly CalendarEvent[]): CalendarEvent {
  const own = versionOf(event);
  const before = new Set([...historyOf(event), ...earlier.map(versionOf)].filter((each) => each !== own));
  return withMark(event, HISTORY, [FORMAT, ...[...before, own].slice(-LONGEST_HISTORY)].join("."));
}

export const wasMadeFrom = (event: CalendarEvent, version: CalendarEvent): boolean =>
  historyOf(event).includes(versionOf(version));

/** Whether a Scheduler sent the event as it is, so that its history is up to date. */
export const namesItself = (event: CalendarEvent): boolean => wasMadeFrom(event, event);

/** The latest version that both this device's event and the server's were made from, if there is one. */
export function baseOf(
  { event, link }: Entry,
  theirs: CalendarEvent,
  path: string,
): CalendarEvent | undefined {
  const known = link?.known ?? [];
  // Only this device knew a new event's path, so whatever is stored there is based on a version that it sent.
  const first = link && (link.etag || normalPath(link.path) === normalPath(path)) ? known[0] : undefined;
  function isIncluded(version: CalendarEvent): boolean {
    const merged = first && mergeEvents(first, version, theirs);
    return merged?.conflicts.length === 0 && sameEvent(merged.event, theirs);
  }
  const named = [...known, event].reverse().find((version) => wasMadeFrom(theirs, version));
  return named ?? [...known].reverse().find(isIncluded);
}

/** If the server's event is only a reformatted copy of a version that this device sent, returns that version. */
export function sourceOfRewrite(
  { link }: Entry,
  theirs: CalendarEvent,
  path: string,
): CalendarEvent | undefined {
  if (!link || normalPath(link.path) !== normalPath(path)) return undefined;
  // If the server drops the history property, the revision is compared instead.
  const latest = historyOf(theirs).pop();
  return link.known
    .slice(link.etag ? 1 : 0)
    .filter((sent) => latest === undefined || latest === versionOf(sent))
    .find((sent) => compareRevisions(sent.components, theirs.components) === 0);
}
