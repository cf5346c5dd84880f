import { sameEvent, summaryOf, writeResource, type CalendarEvent } from "../calendar/index.js";
import type { Draft } from "../store/draft.js";
import type { Entry, Link } from "../store/entry.js";
import { randomName } from "../store/random-name.js";
import { shelfIn, shelfKeyOf, type Shelf } from "../store/shelves.js";
import { versionOf, withHistory } from "./history.js";
import { entryFor, isSameLink, mergeAbsence, mergeChange, rebased, type Outcome } from "./merge.js";
import type { WriteAnswer } from "./remote-calendar.js";
import { count, eventIn, linkTo, type Run } from "./run.js";

type Linked = Entry & { readonly link: Link };

/** The entries that this calendar is owed. */
export const unsent = (entries: readonly Entry[], calendar: string): Entry[] =>
  entries.filter((entry) => (entryFor(calendar, entry)?.flag ?? "synced") !== "synced");

/** Notes where and what is about to be sent, so that it is recognised even if the answer never comes. */
function announce(run: Run, draft: Draft, uid: string): Linked | undefined {
  const entry = entryFor(run.remote.url, draft.get(uid));
  if (!entry || entry.flag === "synced") return undefined;
  const link = entry.link ?? linkTo(run, run.remote.pathFor(randomName()), "");
  if (entry.flag === "deleted" || link.known.map(versionOf).includes(versionOf(entry.event)))
    return { ...entry, link };
  const announced = { ...entry, link: { ...link, known: [...link.known, entry.event] } };
  draft.set(uid, announced);
  return announced;
}

/** The server has taken `sent`, and holds it as `held`. The user may have changed the event meanwhile. */
function acknowledge(draft: Draft, sent: Linked, held: CalendarEvent, link: Link): Outcome {
  const { uid } = held;
  const entry = draft.get(uid);
  // Another tab may have synced it further.
  if (!entry || !isSameLink(entry.link, sent.link)) return "nothing";
  if (entry.flag !== "deleted" && sameEvent(entry.event, sent.event))
    draft.set(uid, { flag: "synced", event: sameEvent(held, sent.event) ? entry.event : held, link });
  else if (held === sent.event) draft.set(uid, rebased(entry, held, link));
  else return mergeChange(draft, held, link, sent.event);
  return "nothing";
}

/** What is to be stored about a request that worked. */
type Receipt = (draft: Draft) => Outcome;

async function put(run: Run, entry: Linked, receipts: Receipt[]): Promise<WriteAnswer> {
  const { event, link } = entry;
  const answer = await run.remote.put(link.path, link.etag, writeResource(withHistory(event, link.known)));
  if (answer.outcome !== "done") return answer;
  // A server that rewrote the event gives no ETag, and one that does not expose it to a page seems to give none.
  const [resource] = answer.etag ? [] : await run.remote.read([link.path]);
  const held = answer.etag ? event : resource && resource.etag !== link.etag && eventIn(run, resource);
  if (!held || held.uid !== event.uid) return { outcome: "stale" };
  const newLink = linkTo(run, link.path, resource?.etag ?? answer.etag);
  receipts.push((draft) => acknowledge(draft, entry, held, newLink));
  return answer;
}

async function remove(run: Run, { event, link }: Linked, receipts: Receipt[]): Promise<WriteAnswer> {
  if (!link.etag) return { outcome: "stale" };
  const answer = await run.remote.remove(link.path, link.etag);
  if (answer.outcome === "done") receipts.push((draft) => mergeAbsence(draft, event.uid, link));
  return answer;
}

function reasonFor(status: number): string {
  if (status === 403) return "Check that this user may write to the calendar.";
  if (status === 413) return "It is too large: shorten its notes.";
  return `It answered ${status}. Change the event, or delete it.`;
}

/** Sends one change, on condition that the server holds what this device last saw. */
async function send(run: Run, entry: Linked, receipts: Receipt[]): Promise<WriteAnswer["outcome"]> {
  const answer = await (entry.flag === "deleted" ? remove : put)(run, entry, receipts);
  if (answer.outcome === "done") run.report.sent++;
  if (answer.outcome === "refused") {
    run.passedOver.uids.add(entry.event.uid);
    run.report.problems.add(`The server refused “${summaryOf(entry.event)}”. ${reasonFor(answer.status)}`);
  }
  return answer.outcome;
}

/** Sends the changes a shelf at a time, so that each shelf is written twice, however many events it has. */
export async function push(run: Run, entries: readonly Entry[]): Promise<{ isStale: boolean }> {
  const shelves = new Map<string, Shelf>();
  for (const { event } of entries) shelfIn(shelves, shelfKeyOf(event.uid)).uids.add(event.uid);
  let isStale = false;
  let done = 0;
  for (const { uids } of shelves.values()) {
    const announced = await run.store.change((draft) => Array.from(uids, (uid) => announce(run, draft, uid)));
    const receipts: Receipt[] = [];
    try {
      for (const entry of announced) {
        run.onProgress({ step: "Sending", done: done++, total: entries.length });
        if (entry && (await send(run, entry, receipts)) === "stale") isStale = true;
      }
    } finally {
      count(run, await run.store.change((draft) => receipts.map((receipt) => receipt(draft))));
    }
  }
  return { isStale };
}
