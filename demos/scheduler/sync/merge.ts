import { copyEvent, sameEvent, type CalendarEvent } from "../calendar/index.js";
import type { Transaction } from "../store/transaction.js";
import { keepAsCopy, saveMerged } from "../store/edits.js";
import type { Entry, Link } from "../store/entry.js";
import { mergeEvents } from "../store/merge-events.js";
import { areUnrelated, withOrigin } from "../store/origin.js";
import { randomId } from "../calendar/model/random-id.js";
import { baseOf, sourceOfRewrite } from "./history.js";

/** What a merge did to the events that the user sees. */
export type Outcome = "nothing" | "received" | "conflict" | "restored";

/** Returns an entry as it stands towards this calendar. One that was synced with another calendar counts as new. */
export function entryFor(calendar: string, entry: Entry | undefined): Entry | undefined {
  if (!entry?.link || entry.link.calendar === calendar) return entry;
  return entry.flag === "deleted" ? undefined : { flag: "new", event: entry.event };
}

/** Returns the entry as an unsent change to `event`, which the server holds at `link`. */
export function rebased(entry: Entry, event: CalendarEvent, link: Link): Entry {
  const flag = entry.flag === "deleted" ? "deleted" : "modified";
  return { flag, event: entry.event, link: { ...link, known: [event] } };
}

export const isSameLink = (present: Link | undefined, old: Link): boolean =>
  present?.path === old.path && present.etag === old.etag;

/** Takes in the server's version of an event. `sent` is what the server has just taken, if anything. */
export function mergeChange(
  transaction: Transaction,
  event: CalendarEvent,
  link: Link,
  sent?: CalendarEvent,
): Outcome {
  const { uid } = event;
  const entry = entryFor(link.calendar, transaction.get(uid));
  if (entry && entry.flag !== "deleted" && sameEvent(entry.event, event)) {
    transaction.set(uid, { flag: "synced", event: entry.event, link });
    return "nothing";
  }
  transaction.set(uid, { flag: "synced", event, link });
  if (!entry || entry.flag === "synced") return "received";

  const rewritten = sourceOfRewrite(entry, event, link.path);
  const base = sent ?? rewritten ?? baseOf(entry, event, link.path);
  const merged = base && entry.flag !== "deleted" ? mergeEvents(base, entry.event, event) : undefined;
  const isOurs =
    (base ? [base] : (entry.link?.known ?? [])).some((version) => sameEvent(version, event)) ||
    (rewritten !== undefined && merged?.conflicts.length !== 0);
  if (isOurs) {
    transaction.set(uid, rebased(entry, event, link));
    return "nothing";
  }
  if (entry.flag === "deleted") return "restored";
  if (merged) return saveMerged(transaction, merged) === "conflict" ? "conflict" : "received";
  if (base || !areUnrelated(entry.event, event)) {
    keepAsCopy(transaction, entry.event);
    return "conflict";
  }
  const own = copyEvent(withOrigin(entry.event), { uid: randomId() });
  transaction.set(own.uid, { flag: "new", event: own });
  return "received";
}

/**
 * Merges the fact that the server has nothing at `link`. `isLost` means that it was not a deliberate deletion. An
 * entry whose link has changed meanwhile is left alone.
 */
export function mergeAbsence(transaction: Transaction, uid: string, link: Link, isLost = false): Outcome {
  const entry = transaction.get(uid);
  if (!entry || !isSameLink(entry.link, link) || entry.flag === "new") return "nothing";
  const stays = entry.flag === "modified" || (isLost && entry.flag === "synced");
  transaction.set(uid, stays ? { flag: "new", event: entry.event } : undefined);
  return stays ? "restored" : entry.flag === "synced" ? "received" : "nothing";
}
