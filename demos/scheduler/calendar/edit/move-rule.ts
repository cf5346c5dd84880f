import { createRecurrence, type Recurrence } from "../rules/recurrence.js";
import { parseRule, withParts } from "../rules/rule.js";
import { DAY, LAST_TIME, YEAR } from "../time/civil.js";
import { zoneOf } from "../time/find-zone.js";
import { formatTime, formatUtc } from "../time/time-value.js";
import { LOCAL } from "../time/zone.js";
import { hasNewEnd, type Change } from "./change.js";
import type { Move } from "./move.js";
import { formatUntil, localDateOf } from "./repeat.js";

const REACHES = [DAY, 62 * DAY, 100 * YEAR];

/** The last time of a rule that ends, unless that is its start. */
function lastTimeOf(recurrence: Recurrence): number | undefined {
  const end = recurrence.endBy(LAST_TIME);
  let last: number | undefined;
  for (const reach of REACHES) {
    recurrence.visit(end - reach, end, (wall) => {
      last = wall;
      return "next";
    });
    if (last !== undefined) break;
  }
  return last;
}

/** An RRULE or EXRULE for the moved series. Its end moves as far as it must to keep the same last occurrence. */
export function moveRule(value: string, move: Move, change: Change): string {
  const { main, zones, before } = change;
  const { start } = move;
  const zone = zoneOf(start, zones);
  // A simple rule takes its day from the start.
  const namesDays = before.repeat === "custom" || before.repeat === "weekdays";
  const moved = namesDays
    ? value
    : withParts(value, { BYDAY: undefined, BYMONTHDAY: undefined, BYMONTH: undefined });
  const ending = (UNTIL: string | undefined) => withParts(moved, { UNTIL });
  const old = parseRule(value);
  if (typeof old === "string" || !old.until || hasNewEnd(change)) return moved;

  const oldLast = lastTimeOf(createRecurrence(old, main.start.wall, main.zone));
  const end = oldLast === undefined ? start.wall : move.endFor(oldLast);
  if (namesDays && end < start.wall) throw new RangeError("The repeat ends before the event starts.");
  const last = Math.min(Math.max(end, start.wall), LAST_TIME - DAY);
  if (before.repeat === "custom")
    return ending(zone === LOCAL ? formatTime({ ...start, wall: last }) : formatUtc(zone.instantOf(last)));
  if (!before.until) return ending(undefined);

  const kept = ending(formatUntil(before.until, start));
  const rule = parseRule(kept);
  const keptLast =
    typeof rule === "string" ? undefined : lastTimeOf(createRecurrence(rule, start.wall, zone));
  if (keptLast === last) return kept;
  return ending(formatUntil(localDateOf(zone.instantOf(last)), start));
}
