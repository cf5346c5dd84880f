import { DAY, FIRST_TIME, LAST_TIME, YEAR } from "../time/civil.js";
import { instancesBetween, type Instance } from "./instances.js";
import { entriesOf, type Series } from "./series.js";

/** The spans that are searched in turn. A rule with no match in the longest is assumed never to match again. */
const REACHES = [8 * DAY, 62 * DAY, 2 * YEAR, 12 * YEAR, 100 * YEAR];

type Test = (instance: Instance) => boolean;

/** The instances that are listed one by one, which may lie any distance away. */
function listedInstances(series: Series): Instance[] {
  const pattern = series.pattern && { ...series.pattern, recurrences: [] };
  const listed = instancesBetween({ ...series, pattern }, FIRST_TIME - DAY, LAST_TIME + DAY);
  return listed.map((instance) => ({ ...instance, series }));
}

function hasRules(series: Series): boolean {
  return (series.pattern?.recurrences.length ?? 0) > 0;
}

/** The first instance that has not ended at `time`. */
export function nextInstance(series: Series, time: number, accepts: Test = () => true): Instance | undefined {
  const from = entriesOf(series).reduce((first, { start }) => Math.min(first, start.wall - DAY), Infinity);
  const listed = listedInstances(series).find((one) => (one.end > time || one.start >= time) && accepts(one));
  for (const reach of hasRules(series) ? REACHES : []) {
    const to = Math.max(time, from) + reach;
    const found = instancesBetween(series, time, to, { left: 100 }).find(accepts);
    if (found) return found;
  }
  return listed;
}

/** The last instance that starts before `time`. */
export function previousInstance(series: Series, time: number, accepts: Test): Instance | undefined {
  for (const reach of hasRules(series) ? REACHES : []) {
    const found = instancesBetween(series, time - reach, time, { left: 100 })
      .reverse()
      .find(accepts);
    if (found) return found;
  }
  return listedInstances(series)
    .reverse()
    .find((instance) => instance.start < time && accepts(instance));
}
