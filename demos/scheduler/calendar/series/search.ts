import type { CalendarEvent, Component } from "../model/component.js";
import { secondsOf } from "../time/civil.js";
import type { Entry } from "./entry.js";
import { instanceWithId, type Instance } from "./instances.js";
import { nextInstance, previousInstance } from "./nearest.js";
import { occurrenceOf, type Occurrence } from "./occurrences.js";
import { entriesOf, isOverride, seriesOf, type Series } from "./series.js";

/** Without case, accents or width. Kana are composed again, so that か does not find が. */
function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toUpperCase();
}

const folded = new WeakMap<Component, string>();

function searchedText({ component, summary, location, notes }: Entry): string {
  let text = folded.get(component);
  if (text === undefined) folded.set(component, (text = fold(`${summary}\n${location}\n${notes}`)));
  return text;
}

/** The next occurrence that an entry describes, or else the last. */
function nearestOf(series: Series, entry: Entry, time: number): Instance | undefined {
  if (isOverride(entry) && !entry.andFuture) return instanceWithId(series, entry.id);
  const isOwn = (instance: Instance) => instance.entry.component === entry.component;
  return nextInstance(series, time, isOwn) ?? previousInstance(series, time, isOwn);
}

/**
 * One occurrence of each event that has all the words, and each changed occurrence that has them: the coming ones
 * in order, then the past ones backwards.
 */
export function searchEvents(events: Iterable<CalendarEvent>, query: string, now: Date): Occurrence[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const matches = (entry: Entry) => words.every((word) => searchedText(entry).includes(word));
  const time = secondsOf(now);
  const coming: Instance[] = [];
  const past: Instance[] = [];
  for (const event of events) {
    const series = seriesOf(event);
    for (const entry of entriesOf(series).filter(matches)) {
      const found = nearestOf(series, entry, time);
      if (found) (found.end > time || found.start >= time ? coming : past).push(found);
    }
  }
  coming.sort((a, b) => a.start - b.start);
  past.sort((a, b) => b.start - a.start);
  return coming.concat(past).map(occurrenceOf);
}
