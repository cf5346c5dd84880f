import type { CalendarEvent } from "../model/component.js";
import { instanceWithId } from "../series/instances.js";
import type { Occurrence } from "../series/occurrences.js";
import { repeats, seriesOf, type Series } from "../series/series.js";
import { civilOf, dayOf } from "../time/civil.js";
import { fieldsOf, type EventFields } from "./fields.js";

/** Says which months or years the series leaves out because they lack its day. */
function skippedPeriods({ main, pattern }: Series): string | undefined {
  const rule = pattern?.recurrences[0]?.rule;
  if (!main || !rule || rule.by.BYDAY || rule.skip) return undefined;
  const { month, date } = civilOf(dayOf(main.start.wall));
  if (rule.frequency === "MONTHLY" && date > 28) return `Months with no day ${date} will be skipped.`;
  return rule.frequency === "YEARLY" && month === 2 && date === 29
    ? "Only leap years will have it."
    : undefined;
}

const countChanged = (series: Series) =>
  [...series.overrides.keys()].filter((id) => instanceWithId(series, id)).length;

/** What a series loses by `changeAll(occurrence, fields)`, which gave `changed`. Each is a sentence fit to show. */
export function lossesOf(occurrence: Occurrence, fields: EventFields, changed: CalendarEvent): string[] {
  const [before, after] = [seriesOf(occurrence.event), seriesOf(changed)];
  if (!repeats(before)) return [];
  if (!repeats(after) || (!before.main && after.main)) return ["Its other dates will be deleted."];
  const losses: string[] = [];
  const skipped = skippedPeriods(after);
  if (skipped && skipped !== skippedPeriods(before)) losses.push(skipped);
  const { until } = fieldsOf(occurrence);
  if (fields.until && (!until || fields.until < until))
    losses.push("Its dates after the new last day will be deleted.");
  const dropped = countChanged(before) - countChanged(after);
  if (dropped > 0)
    losses.push(`${dropped === 1 ? "One date" : `${dropped} dates`} that you changed will be deleted.`);
  return losses;
}
