import { CalendarError, readCalendar, type CalendarEvent } from "../calendar/index.js";
import type { Link } from "../store/entry.js";
import type { EventStore } from "../store/store.js";
import type { Outcome } from "./merge.js";
import type { RemoteCalendar, Resource } from "./remote-calendar.js";

export interface SyncProgress {
  readonly step: "Checking" | "Receiving" | "Sending";
  readonly done: number;
  readonly total: number;
}

export interface SyncReport {
  sent: number;
  received: number;
  /** Events in which both sides changed the same thing, so that there is now a copy. */
  conflicts: number;
  /** How many events were kept although one side had deleted or lost them. */
  restored: number;
  /** What was left undone, and why. */
  readonly problems: Set<string>;
}

/** The summaries of the events that the server may have lost, or rolled back to an older version. */
export interface Losses {
  readonly missing: readonly string[];
  readonly older: readonly string[];
}

export interface SyncListener {
  readonly onProgress: (progress: SyncProgress) => void;
  /** Resolves to true to accept the server's losses. Otherwise this device keeps its events and sends them again. */
  readonly confirmLosses: (losses: Losses) => Promise<boolean>;
}

/** What the steps of one sync share. */
export interface SyncRun extends SyncListener {
  readonly store: EventStore;
  readonly remote: RemoteCalendar;
  readonly report: SyncReport;
  /** The paths that are not to be read again, and the UIDs that are not to be sent again, in this sync. */
  readonly skipped: { readonly paths: Set<string>; readonly uids: Set<string> };
}

export function countOutcomes({ report }: SyncRun, outcomes: readonly Outcome[]): void {
  for (const outcome of outcomes) {
    if (outcome === "received") report.received++;
    if (outcome === "conflict") report.conflicts++;
    if (outcome === "restored") report.restored++;
  }
}

export const linkTo = ({ remote }: SyncRun, path: string, etag: string): Link => ({
  calendar: remote.url,
  path,
  etag,
  known: [],
});

/**
 * Parses a resource's event. It skips a to-do, and an event that parses only in part, which would lose the rest when
 * sent back.
 */
export function eventIn(run: SyncRun, { path, text }: Resource): CalendarEvent | undefined {
  let fault: string | undefined;
  try {
    const { events, problems } = readCalendar(text);
    fault = events.length > 1 ? "It has several UIDs." : problems.find((each) => each.skipped)?.message;
    if (fault === undefined && events[0]) return events[0];
  } catch (error) {
    if (!(error instanceof CalendarError)) throw error;
    fault = error.message;
  }
  if (fault) run.report.problems.add(`${path} cannot be read, and stays on the server. ${fault}`);
  run.skipped.paths.add(path);
  return undefined;
}
