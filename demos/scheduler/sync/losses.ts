import { sameEvent, summaryOf, type CalendarEvent } from "../calendar/index.js";
import { revisionOf } from "../calendar/model/identity.js";
import type { Transaction } from "../store/transaction.js";
import { keepAsCopy } from "../store/edits.js";
import type { Entry, Link } from "../store/entry.js";
import { namesItself, wasMadeFrom } from "./history.js";
import { isSameLink, mergeChange, rebased, type Outcome } from "./merge.js";
import type { SyncRun } from "./run.js";

/** The user confirms this many deletions at once, even if the server reports them as deliberate. */
const MASS_DELETION = 5;

/** An event, and where it was last seen on the server. */
export interface Linked {
  readonly uid: string;
  readonly link: Link;
}

/** A version on the server that seems to lack changes which it once had. */
export interface Rollback {
  readonly event: CalendarEvent;
  readonly link: Link;
  readonly oldLink: Link;
  /** True if the server's version also has new changes. */
  readonly isEdited: boolean;
}

/** `isTokenUnknown` says that the server did not know the sync token, as after it was restored from a backup. */
export function rollbackOf(
  entry: Entry | undefined,
  event: CalendarEvent,
  link: Link,
  isTokenUnknown: boolean,
) {
  if (entry?.link?.calendar !== link.calendar || !entry.link.etag || entry.flag === "deleted")
    return undefined;
  const versions = [...entry.link.known, entry.event];
  if (versions.some((version) => sameEvent(version, event) || wasMadeFrom(event, version))) return undefined;
  const [ours, theirs] = [revisionOf((versions[0] ?? entry.event).components), revisionOf(event.components)];
  const isLater = theirs.sequence > ours.sequence;
  const isOlder = !isLater && (theirs.modified - ours.modified || theirs.sequence - ours.sequence) < 0;
  const mayLackEdit = isTokenUnknown && ours.sequence > 0 && (!isLater || namesItself(event));
  if (!isOlder && !mayLackEdit) return undefined;
  return { event, link, oldLink: entry.link, isEdited: !isOlder } satisfies Rollback;
}

/**
 * Resolves to whether to keep the events that the server lacks. A full listing cannot tell a deletion from a loss, so
 * the user is asked.
 */
export async function shouldKeep(
  run: SyncRun,
  absent: readonly Linked[],
  rollbacks: readonly Rollback[],
  isFullListing: boolean,
) {
  const missing = absent.flatMap(({ uid, link }) => {
    const entry = run.store.entry(uid);
    return entry?.flag === "synced" && isSameLink(entry.link, link) ? summaryOf(entry.event) : [];
  });
  if (rollbacks.length === 0 && missing.length < (isFullListing ? 1 : MASS_DELETION)) return false;
  const older = rollbacks.map(({ event }) => summaryOf(run.store.entry(event.uid)?.event ?? event));
  return !(await run.confirmLosses({ missing, older }));
}

export function mergeRollback(
  transaction: Transaction,
  { event, link, oldLink, isEdited }: Rollback,
  keeps: boolean,
): Outcome {
  const entry = transaction.get(event.uid);
  if (!entry || !isSameLink(entry.link, oldLink)) return "nothing";
  if (!keeps || entry.flag === "deleted") return mergeChange(transaction, event, link);
  if (!isEdited) {
    transaction.set(event.uid, rebased(entry, event, link));
    return "restored";
  }
  transaction.set(event.uid, { flag: "synced", event, link });
  keepAsCopy(transaction, entry.event);
  return "conflict";
}
