import { revised } from "../calendar/edit/details.js";
import {
  adding,
  propertiesOf,
  without,
  type CalendarEvent,
  type Component,
} from "../calendar/model/component.js";
import { contentOf, sameEvent } from "../calendar/model/identity.js";
import { textOf } from "../calendar/model/text.js";
import type { Entry } from "../calendar/series/entry.js";
import { instanceWithId } from "../calendar/series/instances.js";
import { entriesOf, idOf, seriesOf, type Series } from "../calendar/series/series.js";
import { dayOf } from "../calendar/time/civil.js";
import { formatDuration, roughSeconds } from "../calendar/time/duration.js";
import { timeProperty, withTime } from "../calendar/time/time-value.js";
import {
  assemble,
  changedKeys,
  inherited,
  isSameParts,
  partsOf,
  RULE,
  TIME,
  type ChangedOccurrence,
  type EventParts,
  type Field,
  type Fields,
} from "./event-parts.js";

export interface Merged {
  readonly event: CalendarEvent;
  /** Occurrences in which both sides changed one field. The event has theirs, and these are mine. */
  readonly conflicts: readonly CalendarEvent[];
}

type Versions<Each> = readonly [base: Each, mine: Each, theirs: Each];

const NO_FIELDS: Fields = new Map();

/** Applies my changes to theirs. Returns undefined if both sides changed one field in different ways. */
function mergeFields<Key>(...[base, mine, theirs]: Versions<ReadonlyMap<Key, Field>>) {
  const merged = new Map(theirs);
  for (const key of changedKeys(base, mine)) {
    const field = mine.get(key);
    if (![base.get(key)?.content, field?.content].includes(theirs.get(key)?.content)) return undefined;
    if (field) merged.set(key, field);
    else merged.delete(key);
  }
  return merged;
}

/** Whether a side changed this occurrence itself, and not only with the whole series. */
function isEdited(base: ChangedOccurrence | undefined, side: ChangedOccurrence | undefined): boolean {
  if (!base || !side) return side !== undefined;
  const differs = contentOf(base.override.component) !== contentOf(side.override.component);
  return differs && changedKeys(base.own, side.own).length > 0;
}

const startsAlike = ({ start: a }: Entry, { start: b }: Entry) =>
  a.wall === b.wall && a.kind === b.kind && a.tzid === b.tzid;

/** Whether a side's changes still mean what they meant, in a series whose start or rule the other side changed. */
function stillApplies(base: EventParts, side: EventParts, fields: Fields, series: Series): boolean {
  const { main } = series;
  if (!main || !side.main) return true;
  const has = (wall: number) => instanceWithId(series, idOf(main, wall)) !== undefined;
  const [from, to] = [side.main.start, main.start];
  const rule = side.fields.get(RULE)?.content;
  const edited = [...side.changed.keys()].filter((at) =>
    isEdited(base.changed.get(at), side.changed.get(at)),
  );
  if (startsAlike(side.main, main))
    return rule === fields.get(RULE)?.content || edited.every((at) => has(to.wall + at));

  const keepsDay = dayOf(from.wall) === dayOf(to.wall) && from.kind === to.kind;
  if (!keepsDay && rule !== base.fields.get(RULE)?.content && /BY|UNTIL/.test(rule ?? "")) return false;
  if (changedKeys(base.fields, side.fields).some((key) => key.startsWith("RDATE:"))) return false;
  // If the old time is an occurrence too, nothing tells which of the two is meant.
  return [...edited, ...changedKeys(base.deleted, side.deleted)].every(
    (at) => has(to.wall + at) && (from.wall === to.wall || !has(from.wall + at)),
  );
}

function occurrenceIn(main: Entry | undefined, fields: Fields, at: number, changed: ChangedOccurrence) {
  const { component } = changed.override;
  const ids = propertiesOf(component, "RECURRENCE-ID");
  const assembled = assemble(component, new Map([...inherited(fields), ...changed.own]).values());
  if (!main) return adding(assembled, ids);
  const start = { ...main.start, wall: main.start.wall + at };
  const length = { name: "DURATION", value: formatDuration(roughSeconds(main.length)) };
  const time = changed.own.has(TIME) ? [] : [timeProperty("DTSTART", start), length];
  return adding(assembled, [...ids.map((id) => withTime(id, start)), ...time]);
}

/** As with whole events, an occurrence that one side deleted and the other changed stays. */
function mergeOccurrences([base, mine, theirs]: Versions<EventParts>) {
  const deleted = new Map(mergeFields(base.deleted, mine.deleted, theirs.deleted));
  const changed = new Map<number, ChangedOccurrence>();
  const conflicts: Component[] = [];
  for (const at of new Set([...theirs.changed.keys(), ...mine.changed.keys()])) {
    const [old, my, their] = [base, mine, theirs].map((parts) => parts.changed.get(at));
    const editors = [mine, theirs].filter((side) => isEdited(old, side.changed.get(at)));
    if (editors.some((side) => !side.deleted.has(at))) deleted.delete(at);
    const either = their ?? my;
    if (my && their) {
      const own = mergeFields(old?.own ?? NO_FIELDS, my.own, their.own);
      if (my.override.andFuture !== their.override.andFuture || (!own && my.override.andFuture))
        return undefined;
      changed.set(at, { ...their, own: own ?? their.own });
      if (!own) conflicts.push(without(my.override.component, "RECURRENCE-ID"));
    } else if (either && editors.length > 0) changed.set(at, either);
  }
  return { deleted, changed, conflicts };
}

/** Joins two versions that were both made from `base`. It gives nothing if their changes overlap. */
export function mergeEvents(...versions: Versions<CalendarEvent>): Merged | undefined {
  const [old, myEvent, theirEvent] = versions;
  if (sameEvent(old, myEvent)) return { event: theirEvent, conflicts: [] };
  const [base, mine, theirs] = [partsOf(old), partsOf(myEvent), partsOf(theirEvent)];
  const isWhole = versions.every((event) => entriesOf(seriesOf(event)).length === event.components.length);
  const fields = mergeFields(base.fields, mine.fields, theirs.fields);
  const occurrences = mergeOccurrences([base, mine, theirs]);
  if (!isWhole || !fields || !occurrences || !mine.main !== !theirs.main) return undefined;

  const zones = [
    ...new Map([...myEvent.zones, ...theirEvent.zones].map((zone) => [textOf(zone, "TZID"), zone])).values(),
  ];
  const mains = theirs.main ? [assemble(theirs.main.component, fields.values())] : [];
  const series = seriesOf({ ...theirEvent, components: mains, zones });
  if (![mine, theirs].every((side) => stillApplies(base, side, fields, series))) return undefined;

  const { main } = series;
  const exceptionsOf = (entry: Entry) =>
    Array.from(occurrences.deleted).flatMap(([at, field]) => {
      const side = field === mine.deleted.get(at) ? mine : theirs;
      const isInPlace = side.main && startsAlike(side.main, entry);
      return isInPlace
        ? field.properties
        : timeProperty("EXDATE", { ...entry.start, wall: entry.start.wall + at });
    });
  const components = [
    ...(main ? [adding(main.component, exceptionsOf(main))] : []),
    ...Array.from(occurrences.changed, ([at, changed]) => occurrenceIn(main, fields, at, changed)),
  ];
  // With the components of both, the result is a later revision than either.
  const both = { ...theirEvent, components: [...myEvent.components, ...theirEvent.components], zones };
  const event = revised(both, components, new Date());
  const addsNothing = isSameParts(partsOf(event), theirs);
  return {
    event: addsNothing ? theirEvent : event,
    conflicts: occurrences.conflicts.map((component) => ({ ...myEvent, components: [component] })),
  };
}
