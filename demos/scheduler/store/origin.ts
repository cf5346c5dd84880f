import { summaryOf, type CalendarEvent } from "../calendar/index.js";
import { valueOf } from "../calendar/model/component.js";
import { digest } from "../calendar/model/digest.js";
import { markOf, ORIGIN, revisionOf, withMark } from "../calendar/model/identity.js";
import { textOf } from "../calendar/model/text.js";
import { entriesOf, idOf, seriesOf } from "../calendar/series/series.js";

/**
 * Old phones number their events from 1, so two files may use one UID for different events. Such an event
 * carries its origin: what it was in its file, which later edits and a new UID do not change.
 */
interface Origin {
  readonly uid: string;
  readonly title: string;
  readonly start: string;
  /** Empty if the file did not say. */
  readonly created: string;
  readonly sequence: number;
  readonly modified: number;
}

const hasSerialNumber = ({ uid }: CalendarEvent) => uid.length <= 10 || /^\d+$/.test(uid);
const hash = (text: string) => text && digest(text).slice(0, 8);

/** The event as it is now, in terms that an export as vCalendar keeps. */
function describe(event: CalendarEvent): Origin {
  const [entry] = entriesOf(seriesOf(event));
  const component = entry?.component ?? event.components[0];
  const text = (name: string) => (component ? textOf(component, name).trim() : "");
  const due = component && (valueOf(component, "DTSTART") ?? valueOf(component, "DUE"));
  return {
    uid: hash(event.uid),
    title: hash(summaryOf(event).trim() || text("DESCRIPTION")),
    start: hash(entry ? String(idOf(entry, entry.start.wall)) : (due?.slice(0, 8) ?? "")),
    created: hash(text("CREATED")),
    ...revisionOf(event.components),
  };
}

function originOf(event: CalendarEvent): Origin {
  const [version, uid = "", title = "", start = "", created = "", sequence, modified] = markOf(
    event,
    ORIGIN,
  ).split(".");
  if (version !== "1") return describe(event);
  return { uid, title, start, created, sequence: Number(sequence), modified: Number(modified) };
}

/** The event with the origin of `source`, if that needs one. */
export function withOrigin(event: CalendarEvent, source = event): CalendarEvent {
  if (!hasSerialNumber(source) && !markOf(source, ORIGIN)) return event;
  const { uid, title, start, created, sequence, modified } = originOf(source);
  const mark = [1, uid, title, start, created, sequence, modified].join(".");
  return markOf(event, ORIGIN) === mark ? event : withMark(event, ORIGIN, mark);
}

/**
 * Returns a key that is shared by all events that had the same serial number in their files. It is empty for other
 * events.
 */
export const serialNumberOf = (event: CalendarEvent): string =>
  hasSerialNumber(event) ? hash(event.uid) : (markOf(event, ORIGIN).split(".")[1] ?? "");

const isAlike = (a: Origin, b: Origin) => a.title === b.title && a.start === b.start;

/** Whether two events have the same title and start, or had them in their files. */
export const looksSame = (a: CalendarEvent, b: CalendarEvent): boolean =>
  isAlike(originOf(a), originOf(b)) || isAlike(describe(a), describe(b));

/** Whether two events with one UID are different events, and not revisions of one. */
export function areUnrelated(first: CalendarEvent, second: CalendarEvent): boolean {
  const [a, b] = [originOf(first), originOf(second)];
  const [bySequence, byTime] = [Math.sign(a.sequence - b.sequence), Math.sign(a.modified - b.modified)];
  const isOneRevision = bySequence === 0 && byTime === 0;
  if (!hasSerialNumber(first)) return isOneRevision && a.start !== b.start;
  if (looksSame(first, second)) return false;
  if (a.created && b.created && a.created !== b.created) return true;
  if (isOneRevision || bySequence * byTime < 0) return true;
  if (a.created && b.created) return false;
  // To-dos often have no date, which says nothing about them. Moving an event raises its SEQUENCE.
  return !((a.start !== "" && a.start === b.start) || (a.title === b.title && bySequence !== 0));
}
