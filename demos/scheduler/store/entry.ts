import type { CalendarEvent } from "../calendar/index.js";
import { revisionOf } from "../calendar/model/identity.js";

export const FLAGS = ["new", "modified", "deleted", "synced"] as const;

/** Where an event is stored on a server. */
export interface Link {
  /** The calendar's URL. */
  readonly calendar: string;
  readonly path: string;
  /** Empty until the server is known to hold the event. */
  readonly etag: string;
  /** The versions that the server may hold and this device has had: the last one synced, and each sent since. */
  readonly known: readonly CalendarEvent[];
}

/** What an import needs to tell a file's changes from those that were made here. */
export interface Edits {
  /** The event before it was first edited here, or as the latest file had it. */
  readonly base: CalendarEvent;
  /** The revisions that it has had since, which exports may bring back. */
  readonly revisions: readonly string[];
}

/** An event with its sync state. */
export interface Entry {
  readonly flag: (typeof FLAGS)[number];
  readonly event: CalendarEvent;
  readonly link?: Link;
  readonly edits?: Edits;
}

export const revisionName = (event: CalendarEvent): string =>
  Object.values(revisionOf(event.components)).join(".");

/** The entry with the edits of the one that it replaces, unless it has its own. */
export function withEdits(entry: Entry, old: Entry | undefined): Entry {
  const edits = entry.edits ?? (old?.flag === "deleted" ? undefined : old?.edits);
  if (!edits) return entry;
  const revisions = [...new Set([...edits.revisions, revisionName(entry.event)])];
  return { ...entry, edits: { ...edits, revisions } };
}

function linkAfterChange({ flag, event }: Entry, link: Link): Link {
  return flag === "synced" ? { ...link, known: [event] } : link;
}

export function saved(entry: Entry | undefined, event: CalendarEvent): Entry {
  if (!entry?.link) return { flag: "new", event };
  return { flag: entry.link.etag ? "modified" : "new", event, link: linkAfterChange(entry, entry.link) };
}

/** An event that was never sent is removed outright, with no record of its deletion. */
export function deleted(entry: Entry): Entry | undefined {
  return entry.link && { flag: "deleted", event: entry.event, link: linkAfterChange(entry, entry.link) };
}
