import { sameEvent, summaryOf, type CalendarEvent } from "../calendar/index.js";
import { revisionOf } from "../calendar/model/identity.js";
import type { Draft } from "../store/draft.js";
import { keepAsCopy } from "../store/edits.js";
import type { Entry, Link } from "../store/entry.js";
import { namesItself, wasMadeFrom } from "./history.js";
import { isSameLink, mergeChange, rebased, type Outcome } from "./merge.js";
import type { Run } from "./run.js";

/** So many deletions at once are asked about, even if the server says that they were meant. */
const MASS_DELETION = 5;

/** An event, and where it was last seen on the server. */
export interface Linked {
  readonly uid: string;
  readonly link: Link;
}

/** A version on the server that seems to lack changes which it once had. */
export interface Setback {
  readonly event: CalendarEvent;
  readonly link: Link;
  readonly oldLink: Link;
  /** It has changes of its own too. */
  readonly isEdited: boolean;
}

/** `isForgotten` says that the server did not know the sync token, as after it was restored from a backup. */
export function setbackOf(entry: Entry | undefined, event: CalendarEvent, link: Link, isForgotten: boolean) {
  if (entry?.link?.calendar !== link.calendar || !entry.link.etag || entry.flag === "deleted")
    return undefined;
  const versions = [...entry.link.known, entry.event];
  if (versions.some((version) => sameEvent(version, event) || wasMadeFrom(event, version))) return undefined;
  const [ours, theirs] = [revisionOf((versions[0] ?? entry.event).components), revisionOf(event.components)];
  const isLater = theirs.sequence > ours.sequence;
  const isOlder = !isLater && (theirs.modified - ours.modified || theirs.sequence - ours.sequence) < 0;
  const mayLackEdit = isForgotten && ours.sequence > 0 && (!isLater || namesItself(event));
  if (!isOlder && !mayLackEdit) return undefined;
  return { event, link, oldLink: entry.link, isEdited: !isOlder } satisfies Setback;
}

/** Whether to keep what the server lacks. A whole listing cannot tell a deletion from a loss, so the user is asked. */
export async function shouldKeep(
  run: Run,
  absent: readonly Linked[],
  setbacks: readonly Setback[],
  isWhole: boolean,
) {
  const missing = absent.flatMap(({ uid, link }) => {
    const entry = run.store.entry(uid);
    return entry?.flag === "synced" && isSameLink(entry.link, link) ? summaryOf(entry.event) : [];
  });
  if (setbacks.length === 0 && missing.length < (isWhole ? 1 : MASS_DELETION)) return false;
  const older = setbacks.map(({ event }) => summaryOf(run.store.entry(event.uid)?.event ?? event));
  return !(await run.confirmLosses({ missing, older }));
}

export function mergeSetback(
  draft: Draft,
  { event, link, oldLink, isEdited }: Setback,
  keeps: boolean,
): Outcome {
  const entry = draft.get(event.uid);
  if (!entry || !isSameLink(entry.link, oldLink)) return "nothing";
  if (!keeps || entry.flag === "deleted") return mergeChange(draft, event, link);
  if (!isEdited) {
    draft.set(event.uid, rebased(entry, event, link));
    return "restored";
  }
  draft.set(event.uid, { flag: "synced", event, link });
  keepAsCopy(draft, entry.event);
  return "conflict";
}
