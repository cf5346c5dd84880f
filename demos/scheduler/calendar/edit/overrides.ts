// What becomes of changed occurrences when their series changes.

import { adding, propertiesOf, propertyOf, setting, type Component } from "../model/component.js";
import { readEntry } from "../series/entry.js";
import { instanceWithId, isExcluded } from "../series/instances.js";
import { idOf, seriesOf, wallIn, wallOfId, type Override } from "../series/series.js";
import { DAY, dayOf } from "../time/civil.js";
import { timeOf, timeProperty, withTime } from "../time/time-value.js";
import { LOCAL } from "../time/zone.js";
import { hasNewEnd, isAllDay, lengthFor, type Change } from "./change.js";
import { haveSameTimes } from "./fields.js";
import { moveTimes, type Move } from "./move.js";
import { localDayOf } from "./repeat.js";
import { startingAt, timeIn, withTimes } from "./timing.js";

/** An override follows the series, but keeps a time and a length of its own. */
export function movedOverride(
  component: Component,
  override: Override,
  move: Move,
  change: Change,
): Component {
  const { instance, main, zones, before, after } = change;
  const [id] = propertiesOf(component, "RECURRENCE-ID").flatMap((one) => moveTimes(one, main, move, zones));
  const start = timeOf(id);
  if (!id || !start) return component;
  const moved = setting(component, id);
  if (override.id === instance.id) {
    const timed = haveSameTimes(before, after) ? moved : withTimes(moved, after, zones);
    // A new repeat falls on the form's date, and this is its occurrence of that day.
    return after.repeat === before.repeat ? timed : setting(timed, withTime(id, move.target));
  }
  if (override.component === instance.entry.component) {
    // The form showed one of the later occurrences that it stands for.
    const { wall: from, ...form } = timeIn(
      after.allDay === before.allDay ? override.start : move.start,
      before.start,
      zones,
    );
    const wall = timeIn(form, after.start, zones).wall - (dayOf(from) - dayOf(override.start.wall)) * DAY;
    return startingAt(moved, { ...form, wall }, after, zones);
  }
  const isAlike = isAllDay(override) === isAllDay(main);
  const isInPlace = isAlike && wallIn(main, override.start, zones) === wallOfId(main, override.id);
  return isInPlace ? startingAt(moved, start, lengthFor(override, change), zones) : moved;
}

/**
 * The main component, followed by the overrides. One that the new rule does not have gets an RDATE, without which
 * other programs would not show it. It is dropped only if it lies after a last day that the user has set.
 */
export function withOverrides(
  component: Component,
  overrides: readonly Component[],
  change: Change,
): Component[] {
  const { instance, zones, after } = change;
  const bare = seriesOf({ ...instance.series.event, components: [component] });
  const { main, pattern } = bare;
  if (!main) return [component, ...overrides];
  const lastDay = hasNewEnd(change) && after.until ? localDayOf(after.until) : Infinity;
  const taken = new Set<number>();
  const isFree = (wall: number) =>
    !taken.has(idOf(main, wall)) && !(pattern && isExcluded(pattern, idOf(main, wall), wall));
  const added: number[] = [];

  const kept = overrides.flatMap((given) => {
    const entry = readEntry(given, zones);
    const id = propertyOf(given, "RECURRENCE-ID");
    const time = timeOf(id);
    if (!entry || !time) return given;
    let wall = wallIn(main, time, zones);
    let override = given;
    // Where two meet on one date, or one meets a deleted date, it is filed under a free one before the start.
    if (!isFree(wall) && !id?.params?.RANGE) {
      wall = main.start.wall - DAY;
      while (!isFree(wall) || instanceWithId(bare, idOf(main, wall))) wall -= DAY;
      override = setting(given, timeProperty("RECURRENCE-ID", { ...main.start, wall }));
    }
    if (!instanceWithId(bare, idOf(main, wall))) {
      if (dayOf(LOCAL.wallOf(entry.zone.instantOf(entry.start.wall))) > lastDay) return [];
      added.push(wall);
    }
    taken.add(idOf(main, wall));
    return override;
  });
  const dates = added.map((wall) => timeProperty("RDATE", { ...main.start, wall }));
  return [dates.length > 0 ? adding(component, dates) : component, ...kept];
}
