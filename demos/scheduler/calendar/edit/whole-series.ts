import { adding, setting, valueOf, without, type CalendarEvent, type Component } from "../model/component.js";
import { withParts } from "../rules/rule.js";
import type { Entry } from "../series/entry.js";
import { instanceWithId, type Instance } from "../series/instances.js";
import type { Occurrence } from "../series/occurrences.js";
import { entriesOf, PATTERN_PROPERTIES, repeats } from "../series/series.js";
import { dayOf, weekdayOf } from "../time/civil.js";
import { zoneOf } from "../time/find-zone.js";
import { timeProperty, type TimeValue } from "../time/time-value.js";
import { hasNewEnd, lengthFor, type Change } from "./change.js";
import { revised, withDetails } from "./details.js";
import { checkFields, checkUntil, fieldsOf, haveSameTimes, instanceOf, type EventFields } from "./fields.js";
import { moveRule } from "./move-rule.js";
import { moveTimes, planMove, type Move } from "./move.js";
import { movedOverride, withOverrides } from "./overrides.js";
import { formatUntil, ruleFor } from "./repeat.js";
import { formFor, startingAt, timeIn, withTimes } from "./timing.js";

function movedMain(component: Component, move: Move, change: Change): Component {
  const { main, zones, before, after } = change;
  const keepsRule = after.repeat === before.repeat;
  const properties = component.properties.flatMap((property) => {
    if (property.name === "EXDATE" || property.name === "RDATE")
      return moveTimes(property, main, move, zones);
    const isRule = property.name === "RRULE" || property.name === "EXRULE";
    return isRule && keepsRule ? { ...property, value: moveRule(property.value, move, change) } : property;
  });
  return startingAt({ ...component, properties }, move.start, lengthFor(main, change), zones);
}

function withRule(component: Component, start: TimeValue, change: Change): Component {
  const { repeat, until } = change.after;
  if (repeat === change.before.repeat) {
    if (!hasNewEnd(change)) return component;
    const ending = { COUNT: undefined, UNTIL: until && formatUntil(until, start) };
    return setting(component, { name: "RRULE", value: withParts(valueOf(component, "RRULE") ?? "", ending) });
  }
  const value = ruleFor(repeat, until, start);
  return value
    ? adding(without(component, "RRULE", "EXRULE", "RDATE"), [{ name: "RRULE", value }])
    : component;
}

/** An occurrence for the form's date, if that is on a weekend and the new repeat is for weekdays. */
function weekendOccurrence(component: Component, { start, target }: Move, change: Change): Component[] {
  const { instance, zones, before, after } = change;
  const isMissed =
    after.repeat === "weekdays" && before.repeat !== "weekdays" && weekdayOf(dayOf(target.wall)) >= 5;
  if (!isMissed || start.wall === target.wall || instance.series.overrides.has(instance.id)) return [];
  const single = setting(without(component, ...PATTERN_PROPERTIES), timeProperty("RECURRENCE-ID", target));
  return [withTimes(single, after, zones)];
}

/** The entry with the form's details. The one that the form showed takes them all, and others keep their own. */
function detailed(entry: Entry, instance: Instance, before: EventFields, after: EventFields): Component {
  const { series } = instance;
  const isShown = entry.component === instance.entry.component;
  return withDetails({ series, entry }, before, after, isShown ? entry : (series.main ?? instance.entry));
}

function changedSeries(change: Change): readonly Component[] {
  const { instance, main, zones, before, after } = change;
  const { series } = instance;
  const detail = (entry: Entry) => detailed(entry, instance, before, after);
  const hasNewRepeat = after.repeat !== before.repeat;
  const move = hasNewRepeat || !haveSameTimes(before, after) ? planMove(change) : undefined;
  if (!move && !hasNewEnd(change)) return entriesOf(series).map(detail);
  const start = move?.start ?? main.start;
  if (hasNewRepeat) checkUntil(after, after.start);
  else if (hasNewEnd(change)) checkUntil(after, new Date(zoneOf(start, zones).instantOf(start.wall) * 1000));

  // Beside a simple rule, dates were added only for overrides, which get them again if they need them.
  const plain = before.repeat === "custom" ? detail(main) : without(detail(main), "RDATE");
  const component = withRule(move ? movedMain(plain, move, change) : plain, start, change);
  const overrides = [...series.overrides.values()]
    .filter(({ id, andFuture }) => andFuture || instanceWithId(series, id))
    .map((override) => (move ? movedOverride(detail(override), override, move, change) : detail(override)));
  const weekend = move ? weekendOccurrence(component, move, change) : [];
  return withOverrides(component, [...overrides, ...weekend], change);
}

/** The occurrence as an event by itself, which may then begin to repeat. */
function changedSingle(instance: Instance, before: EventFields, after: EventFields): Component {
  const { series, entry } = instance;
  const { zones } = series.event;
  const component = withDetails(instance, before, after);
  const isPlain = !series.pattern && entry === series.main;
  const single = isPlain ? component : without(component, "RECURRENCE-ID", ...PATTERN_PROPERTIES);
  const form = formFor(after.allDay, true, entry.start);
  const value = ruleFor(after.repeat, after.until, form);
  if (!value) return isPlain && haveSameTimes(before, after) ? single : withTimes(single, after, zones);
  checkUntil(after, after.start);
  return adding(startingAt(single, timeIn(form, after.start, zones), after, zones), [
    { name: "RRULE", value },
  ]);
}

/** Applies to the whole event what the form changed in one of its occurrences, and nothing else. */
export function changeAll(occurrence: Occurrence, fields: EventFields, now = new Date()): CalendarEvent {
  checkFields(fields);
  const instance = instanceOf(occurrence);
  const { series } = instance;
  const { event, main } = series;
  const before = fieldsOf(occurrence);
  const after =
    fields.repeat === "custom" ? { ...fields, repeat: before.repeat, until: before.until } : fields;

  const endsSeries = after.repeat !== before.repeat && (after.repeat === "none" || !main);
  if (endsSeries || (main && !repeats(series)))
    return revised(event, [changedSingle(instance, before, after)], now);
  if (main) return revised(event, changedSeries({ instance, main, zones: event.zones, before, after }), now);

  const components = entriesOf(series).map((entry) => {
    const component = detailed(entry, instance, before, after);
    return entry === instance.entry && !haveSameTimes(before, after)
      ? withTimes(component, after, event.zones)
      : component;
  });
  return revised(event, components, now);
}
