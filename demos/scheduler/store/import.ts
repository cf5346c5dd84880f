import { copyEvent, isNewer, sameEvent, type Calendar, type CalendarEvent } from "../calendar/index.js";
import { revised } from "../calendar/edit/details.js";
import { compareRevisions } from "../calendar/model/identity.js";
import { textOf } from "../calendar/model/text.js";
import { seriesOf } from "../calendar/series/series.js";
import type { Transaction } from "./transaction.js";
import { keepAsCopy } from "./edits.js";
import { revisionName, saved, type Edits } from "./entry.js";
import { mergeEvents } from "./merge-events.js";
import { areUnrelated, looksSame, serialNumberOf, withOrigin } from "./origin.js";
import { joinOccurrences, splitUidsOf } from "./split-occurrences.js";
import type { EventStore } from "./store.js";

export interface ImportCounts {
  added: number;
  updated: number;
  /** How many events were here already, in the same or a later revision. */
  known: number;
  /** How many updates conflicted with an edit that was made here, so that both versions were kept. */
  conflicts: number;
}

const hasOnlyOccurrences = (event: CalendarEvent) =>
  !seriesOf(event).main && seriesOf(event).overrides.size > 0;

/** An invitation may hold single occurrences, which must not replace the rest of their series. */
function withOccurrences(old: CalendarEvent, given: CalendarEvent): CalendarEvent {
  const { main, overrides } = seriesOf(old);
  const tzids = new Set(old.zones.map((zone) => textOf(zone, "TZID")));
  const zones = [...old.zones, ...given.zones.filter((zone) => !tzids.has(textOf(zone, "TZID")))];
  const mains = main ? [main.component] : [];
  const all = new Map(overrides);
  for (const [id, override] of seriesOf({ ...old, zones, components: [...mains, ...given.components] })
    .overrides) {
    const present = overrides.get(id);
    if (!present || compareRevisions([override.component], [present.component]) > 0) all.set(id, override);
  }
  return { ...old, zones, components: [...mains, ...Array.from(all.values(), ({ component }) => component)] };
}

/** Returns a function that matches a file's event with the stored ones, and gives the version to store. */
function createMatcher(
  stored: readonly CalendarEvent[],
  find: (uid: string) => CalendarEvent | undefined,
  editsOf?: (uid: string) => Edits | undefined,
) {
  const bySerialNumber = new Map<string, CalendarEvent[]>();
  for (const event of stored) {
    const serialNumber = serialNumberOf(event);
    if (serialNumber) bySerialNumber.set(serialNumber, [...(bySerialNumber.get(serialNumber) ?? []), event]);
  }

  function match(given: CalendarEvent): CalendarEvent | undefined {
    const namesake = find(given.uid);
    if (namesake && (looksSame(given, namesake) || hasOnlyOccurrences(given))) return namesake;
    const others = (bySerialNumber.get(serialNumberOf(given)) ?? []).flatMap(({ uid }) => find(uid) ?? []);
    const candidates = namesake ? [namesake, ...others] : others;
    if (candidates.length === 0) return undefined;
    return (
      find(copyEvent(given).uid) ??
      candidates.find((event) => looksSame(given, event)) ??
      candidates.find((event) => !areUnrelated(given, event))
    );
  }

  return (given: CalendarEvent): ["added" | "updated" | "known", CalendarEvent] => {
    const old = match(given);
    if (!old) return ["added", withOrigin(find(given.uid) ? copyEvent(given) : given, given)];
    const renamed = old.uid === given.uid ? given : copyEvent(given, { uid: old.uid });
    const isPart = hasOnlyOccurrences(given);
    // Edits raise the revision too, so the file is compared with the event as it was without them.
    const { base = old, revisions = [] } = editsOf?.(old.uid) ?? {};
    const isExport = isPart === hasOnlyOccurrences(old) && revisions.includes(revisionName(given));
    const event = isPart ? withOccurrences(base, renamed) : withOrigin(renamed, given);
    const isNews = !isExport && (isPart || isNewer(event, base)) && !sameEvent(event, base);
    return isNews && !sameEvent(event, old) ? ["updated", event] : ["known", old];
  };
}

/** The revision must not go down, or other devices would think that the server had lost a change. */
function asLaterRevision(event: CalendarEvent, old: CalendarEvent): CalendarEvent {
  if (isNewer(event, old)) return event;
  const copies = event.components.map((component) => ({ ...component }));
  return revised({ ...event, components: old.components }, copies, new Date());
}

/** Stores a file's event with the edits that were made here. Returns whether any had to become a copy. */
function saveImported(transaction: Transaction, event: CalendarEvent): boolean {
  const entry = transaction.get(event.uid);
  if (!entry?.edits || entry.flag === "deleted") {
    transaction.set(event.uid, saved(entry, event));
    return false;
  }
  const merged = mergeEvents(entry.edits.base, entry.event, event) ?? { event, conflicts: [entry.event] };
  const latest = asLaterRevision(merged.event, entry.event);
  transaction.set(event.uid, { ...saved(entry, latest), edits: { ...entry.edits, base: event } });
  for (const conflict of merged.conflicts) keepAsCopy(transaction, conflict);
  return merged.conflicts.length > 0;
}

/** Stores a file's events as one change. */
export const importCalendar = (store: EventStore, calendar: Calendar): Promise<ImportCounts> =>
  store.change((transaction) => {
    const counts = { added: 0, updated: 0, known: 0, conflicts: 0 };
    const find = (uid: string) =>
      transaction.get(uid)?.flag === "deleted" ? undefined : transaction.get(uid)?.event;
    const splitUids = splitUidsOf(store.events());
    const place = createMatcher(store.events(), find, (uid) => transaction.get(uid)?.edits);
    for (const given of joinOccurrences(calendar.events, (uid) => find(uid) !== undefined)) {
      const isOccurrence = splitUids.has(given.uid) && !find(given.uid);
      const [outcome, event] = isOccurrence ? (["known", given] as const) : place(given);
      if (outcome !== "known" && saveImported(transaction, event)) counts.conflicts++;
      counts[outcome]++;
    }
    const placeOther = createMatcher(store.others(), (uid) => transaction.getOther(uid));
    for (const given of calendar.others) {
      const [outcome, other] = placeOther(given);
      if (outcome !== "known") transaction.setOther(other);
    }
    return counts;
  });
