import { copyEvent, sameEvent, type CalendarEvent } from "../calendar/index.js";
import type { Draft } from "../store/draft.js";
import { keepAsCopy, saveMerged } from "../store/edits.js";
import type { Entry, Link } from "../store/entry.js";
import { mergeEvents } from "../store/merge-events.js";
import { areUnrelated, withOrigin } from "../store/origin.js";
import { randomName } from "../store/random-name.js";
import { baseOf, sourceOfRewrite } from "./history.js";

/** What a merge did to the events that the user sees. */
export type Outcome = "nothing" | "received" | "conflict" | "restored";

/** An entry as one calendar sees it: what was synced with another is new to it. */
export function entryFor(calendar: string, entry: Entry | undefined): Entry | undefined {
  if (!entry?.link || entry.link.calendar === calendar) return entry;
  return entry.flag === "deleted" ? undefined : { flag: "new", event: entry.event };
}

/** The server holds `event` at `link`, and the entry is a later change to it. */
export function rebased(entry: Entry, event: CalendarEvent, link: Link): Entry {
  const flag = entry.flag === "deleted" ? "deleted" : "modified";
  return { flag, event: entry.event, link: { ...link, known: [event] } };
}

export const isSameLink = (present: Link | undefined, old: Link): boolean =>
  present?.path === old.path && present.etag === old.etag;

/** Takes in the server's version of an event. `sent` is what the server has just taken, if anything. */
export function mergeChange(draft: Draft, event: CalendarEvent, link: Link, sent?: CalendarEvent): Outcome {
  const { uid } = event;
  const entry = entryFor(link.calendar, draft.get(uid));
  if (entry && entry.flag !== "deleted" && sameEvent(entry.event, event)) {
    draft.set(uid, { flag: "synced", event: entry.event, link });
    return "nothing";
  }
  draft.set(uid, { flag: "synced", event, link });
  if (!entry || entry.flag === "synced") return "received";

  const rewritten = sourceOfRewrite(entry, event, link.path);
  const base = sent ?? rewritten ?? baseOf(entry, event, link.path);
  const merged = base && entry.flag !== "deleted" ? mergeEvents(base, entry.event, event) : undefined;
  const isOurs =
    (base ? [base] : (entry.link?.known ?? [])).some((version) => sameEvent(version, event)) ||
    (rewritten !== undefined && merged?.conflicts.length !== 0);
  if (isOurs) {
    draft.set(uid, rebased(entry, event, link));
    return "nothing";
  }
  if (entry.flag === "deleted") return "restored";
  if (merged) return saveMerged(draft, merged) === "conflict" ? "conflict" : "received";
  if (base || !areUnrelated(entry.event, event)) {
    keepAsCopy(draft, entry.event);
    return "conflict";
  }
  const own = copyEvent(withOrigin(entry.event), { uid: randomName() });
  draft.set(own.uid, { flag: "new", event: own });
  return "received";
}

/** The server has nothing at `link`. With `isLost`, nobody meant that. An entry linked anew meanwhile is left alone. */
export function mergeAbsence(draft: Draft, uid: string, link: Link, isLost = false): Outcome {
  const entry = draft.get(uid);
  if (!entry || !isSameLink(entry.link, link) || entry.flag === "new") return "nothing";
  const stays = entry.flag === "modified" || (isLost && entry.flag === "synced");
  draft.set(uid, stays ? { flag: "new", event: entry.event } : undefined);
  return stays ? "restored" : entry.flag === "synced" ? "received" : "nothing";
}
