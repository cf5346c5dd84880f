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
import type { Draft } from "./draft.js";
import { deleted, saved } from "./entry.js";
import { mergeEvents, type Merged } from "./merge-events.js";
import { withOrigin } from "./origin.js";
import { randomName } from "./random-name.js";
import type { EventStore } from "./store.js";

/** Keeps this device's side of a conflict, as an event of its own. */
export function keepAsCopy(draft: Draft, event: CalendarEvent): void {
  const copy = copyEvent(event, { uid: randomName(), summarySuffix: " (my version)" });
  draft.set(copy.uid, { flag: "new", event: copy });
}

function saveEdit(draft: Draft, event: CalendarEvent): void {
  const entry = draft.get(event.uid);
  if (!entry) return draft.set(event.uid, saved(entry, event));
  const edits = entry.edits ?? { base: entry.event, revisions: [] };
  draft.set(event.uid, { ...saved(entry, withOrigin(event, entry.event)), edits });
}

/** Stores what a merge gave. The two sides may have deleted all of a series between them. */
export function saveMerged(draft: Draft, { event, conflicts }: Merged): "saved" | "conflict" {
  const entry = draft.get(event.uid);
  if (entry && !nextInstance(seriesOf(event), FIRST_TIME)) draft.set(event.uid, deleted(entry));
  else if (!entry || !sameEvent(entry.event, event)) saveEdit(draft, event);
  for (const conflict of conflicts) keepAsCopy(draft, conflict);
  return conflicts.length > 0 ? "conflict" : "saved";
}

/** Saves a new event, or an edit of `original`. What a sync or another tab has changed since is kept too. */
export const saveEvent = (store: EventStore, event: CalendarEvent, original?: CalendarEvent) =>
  store.change((draft): "saved" | "conflict" => {
    if (event === original) return "saved";
    const entry = draft.get(event.uid);
    if (!original || !entry || entry.flag === "deleted" || sameEvent(entry.event, original)) {
      saveEdit(draft, event);
      return "saved";
    }
    const merged = mergeEvents(original, event, entry.event);
    if (merged) return saveMerged(draft, merged);
    keepAsCopy(draft, event);
    return "conflict";
  });

export const deleteEvent = (store: EventStore, uid: string): Promise<void> =>
  store.change((draft) => {
    const entry = draft.get(uid);
    if (entry) draft.set(uid, deleted(entry));
  });

export const deleteOne = (store: EventStore, shown: Occurrence): Promise<void> =>
  store.change((draft) => {
    const { uid } = shown.event;
    const entry = draft.get(uid);
    if (!entry || entry.flag === "deleted") return;
    const occurrence = findOccurrence(entry.event, shown.key);
    const rest = deleteOccurrence(occurrence ?? shown);
    if (occurrence) return rest ? saveEdit(draft, rest) : draft.set(uid, deleted(entry));
    // A sync or another tab has moved the series since it was shown, or has deleted this occurrence too.
    const merged = rest && mergeEvents(shown.event, rest, entry.event);
    if (!merged) throw new Error("This event was changed elsewhere meanwhile. Open it again.");
    saveMerged(draft, merged);
  });
