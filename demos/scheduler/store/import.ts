import { copyEvent, isNewer, sameEvent, type Calendar, type CalendarEvent } from "../calendar/index.js";
import { compareRevisions } from "../calendar/model/identity.js";
import { textOf } from "../calendar/model/text.js";
import { seriesOf } from "../calendar/series/series.js";
import { saved } from "./entry.js";
import { areUnrelated, looksSame, serialNumberOf, withOrigin } from "./origin.js";
import { joinOccurrences, splitUidsOf } from "./split-occurrences.js";
import type { EventStore } from "./store.js";

export interface ImportCounts {
  added: number;
  updated: number;
  /** Those that were here already, as they are or in a later revision. */
  known: number;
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

/** Returns a function that says what a file's event is to those that are here, and what to store for it. */
function createMatcher(stored: readonly CalendarEvent[], find: (uid: string) => CalendarEvent | undefined) {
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

  return (given: CalendarEvent): [keyof ImportCounts, CalendarEvent] => {
    const old = match(given);
    if (!old) return ["added", withOrigin(find(given.uid) ? copyEvent(given) : given, given)];
    const renamed = old.uid === given.uid ? given : copyEvent(given, { uid: old.uid });
    const isPart = hasOnlyOccurrences(given);
    const event = isPart ? withOccurrences(old, renamed) : withOrigin(renamed, given);
    return (isPart || isNewer(event, old)) && !sameEvent(event, old) ? ["updated", event] : ["known", old];
  };
}

/** Stores a file's events as one change. */
export const importCalendar = (store: EventStore, calendar: Calendar): Promise<ImportCounts> =>
  store.change((draft) => {
    const counts = { added: 0, updated: 0, known: 0 };
    const find = (uid: string) => (draft.get(uid)?.flag === "deleted" ? undefined : draft.get(uid)?.event);
    const splitUids = splitUidsOf(store.events());
    const place = createMatcher(store.events(), find);
    for (const given of joinOccurrences(calendar.events, (uid) => find(uid) !== undefined)) {
      const isOccurrence = splitUids.has(given.uid) && !find(given.uid);
      const [outcome, event] = isOccurrence ? (["known", given] as const) : place(given);
      if (outcome !== "known") draft.set(event.uid, saved(draft.get(event.uid), event));
      counts[outcome]++;
    }
    const placeOther = createMatcher(store.others(), (uid) => draft.getOther(uid));
    for (const given of calendar.others) {
      const [outcome, other] = placeOther(given);
      if (outcome !== "known") draft.setOther(other);
    }
    return counts;
  });
