import {
  copyEvent,
  deleteOccurrence,
  findOccurrence,
  sameEvent,
  type CalendarEvent,
  type Occurrence,
} from "../calendar/index.js";
import { nextInstance } from "../calendar/series/nearest.js";
import { seriesOf } from "../calendar/series/series.js";
import { FIRST_TIME } from "../calendar/time/civil.js";
import type { Transaction } from "./transaction.js";
import { deleted, saved } from "./entry.js";
import { mergeEvents, type Merged } from "./merge-events.js";
import { withOrigin } from "./origin.js";
import { randomId } from "../calendar/model/random-id.js";
import type { EventStore } from "./store.js";

/** Keeps this device's side of a conflict, as an event of its own. */
export function keepAsCopy(transaction: Transaction, event: CalendarEvent): void {
  const copy = copyEvent(event, { uid: randomId(), summarySuffix: " (my version)" });
  transaction.set(copy.uid, { flag: "new", event: copy });
}

function saveEdit(transaction: Transaction, event: CalendarEvent): void {
  const entry = transaction.get(event.uid);
  if (!entry) return transaction.set(event.uid, saved(entry, event));
  const edits = entry.edits ?? { base: entry.event, revisions: [] };
  transaction.set(event.uid, { ...saved(entry, withOrigin(event, entry.event)), edits });
}

/** Stores what a merge gave. The two sides may have deleted all of a series between them. */
export function saveMerged(transaction: Transaction, { event, conflicts }: Merged): "saved" | "conflict" {
  const entry = transaction.get(event.uid);
  if (entry && !nextInstance(seriesOf(event), FIRST_TIME)) transaction.set(event.uid, deleted(entry));
  else if (!entry || !sameEvent(entry.event, event)) saveEdit(transaction, event);
  for (const conflict of conflicts) keepAsCopy(transaction, conflict);
  return conflicts.length > 0 ? "conflict" : "saved";
}

/** Saves a new event, or an edit of `original`. What a sync or another tab has changed since is kept too. */
export const saveEvent = (store: EventStore, event: CalendarEvent, original?: CalendarEvent) =>
  store.change((transaction): "saved" | "conflict" => {
    if (event === original) return "saved";
    const entry = transaction.get(event.uid);
    if (!original || !entry || entry.flag === "deleted" || sameEvent(entry.event, original)) {
      saveEdit(transaction, event);
      return "saved";
    }
    const merged = mergeEvents(original, event, entry.event);
    if (merged) return saveMerged(transaction, merged);
    keepAsCopy(transaction, event);
    return "conflict";
  });

export const deleteEvent = (store: EventStore, uid: string): Promise<void> =>
  store.change((transaction) => {
    const entry = transaction.get(uid);
    if (entry) transaction.set(uid, deleted(entry));
  });

export const deleteOne = (store: EventStore, shown: Occurrence): Promise<void> =>
  store.change((transaction) => {
    const { uid } = shown.event;
    const entry = transaction.get(uid);
    if (!entry || entry.flag === "deleted") return;
    const occurrence = findOccurrence(entry.event, shown.key);
    const rest = deleteOccurrence(occurrence ?? shown);
    if (occurrence) return rest ? saveEdit(transaction, rest) : transaction.set(uid, deleted(entry));
    // A sync or another tab has moved the series since it was shown, or has deleted this occurrence too.
    const merged = rest && mergeEvents(shown.event, rest, entry.event);
    if (!merged) throw new Error("This event was changed elsewhere meanwhile. Open it again.");
    saveMerged(transaction, merged);
  });
