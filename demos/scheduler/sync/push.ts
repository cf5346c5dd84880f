import { sameEvent, summaryOf, writeResource, type CalendarEvent } from "../calendar/index.js";
import type { Transaction } from "../store/transaction.js";
import type { Entry, Link } from "../store/entry.js";
import { randomId } from "../calendar/model/random-id.js";
import { bucketIn, bucketKeyOf, type Bucket } from "../store/buckets.js";
import { versionOf, withHistory } from "./history.js";
import { entryFor, isSameLink, mergeAbsence, mergeChange, rebased, type Outcome } from "./merge.js";
import type { WriteAnswer } from "./remote-calendar.js";
import { countOutcomes, eventIn, linkTo, type SyncRun } from "./run.js";

type Linked = Entry & { readonly link: Link };

/** Returns the entries whose changes have not been sent to this calendar. */
export const unsent = (entries: readonly Entry[], calendar: string): Entry[] =>
  entries.filter((entry) => (entryFor(calendar, entry)?.flag ?? "synced") !== "synced");

/**
 * Records the path and the version that are about to be sent, so that the next sync recognises them even if the
 * answer is lost.
 */
function recordAttempt(run: SyncRun, transaction: Transaction, uid: string): Linked | undefined {
  const entry = entryFor(run.remote.url, transaction.get(uid));
  if (!entry || entry.flag === "synced") return undefined;
  const link = entry.link ?? linkTo(run, run.remote.pathFor(randomId()), "");
  if (entry.flag === "deleted" || link.known.map(versionOf).includes(versionOf(entry.event)))
    return { ...entry, link };
  const attempted = { ...entry, link: { ...link, known: [...link.known, entry.event] } };
  transaction.set(uid, attempted);
  return attempted;
}

/** Records that the server accepted `sent` and stored it as `held`. The user may have changed the event meanwhile. */
function acknowledge(transaction: Transaction, sent: Linked, held: CalendarEvent, link: Link): Outcome {
  const { uid } = held;
  const entry = transaction.get(uid);
  // Another tab may have synced it further.
  if (!entry || !isSameLink(entry.link, sent.link)) return "nothing";
  if (entry.flag !== "deleted" && sameEvent(entry.event, sent.event))
    transaction.set(uid, { flag: "synced", event: sameEvent(held, sent.event) ? entry.event : held, link });
  else if (held === sent.event) transaction.set(uid, rebased(entry, held, link));
  else return mergeChange(transaction, held, link, sent.event);
  return "nothing";
}

/** A change to the store that records a successful request. */
type Receipt = (transaction: Transaction) => Outcome;

async function put(run: SyncRun, entry: Linked, receipts: Receipt[]): Promise<WriteAnswer> {
  const { event, link } = entry;
  const answer = await run.remote.put(link.path, link.etag, writeResource(withHistory(event, link.known)));
  if (answer.outcome !== "done") return answer;
  // Without an ETag the event is read back. A server gives none if it rewrote the event, and CORS may hide the header.
  const [resource] = answer.etag ? [] : await run.remote.read([link.path]);
  const held = answer.etag ? event : resource && resource.etag !== link.etag && eventIn(run, resource);
  if (!held || held.uid !== event.uid) return { outcome: "stale" };
  const newLink = linkTo(run, link.path, resource?.etag ?? answer.etag);
  receipts.push((transaction) => acknowledge(transaction, entry, held, newLink));
  return answer;
}

async function remove(run: SyncRun, { event, link }: Linked, receipts: Receipt[]): Promise<WriteAnswer> {
  if (!link.etag) return { outcome: "stale" };
  const answer = await run.remote.remove(link.path, link.etag);
  if (answer.outcome === "done") receipts.push((transaction) => mergeAbsence(transaction, event.uid, link));
  return answer;
}

function reasonFor(status: number): string {
  if (status === 403) return "Check that this user may write to the calendar.";
  if (status === 413) return "It is too large: shorten its notes.";
  return `It answered ${status}. Change the event, or delete it.`;
}

/** Sends one change, on condition that the server holds what this device last saw. */
async function send(run: SyncRun, entry: Linked, receipts: Receipt[]): Promise<WriteAnswer["outcome"]> {
  const answer = await (entry.flag === "deleted" ? remove : put)(run, entry, receipts);
  if (answer.outcome === "done") run.report.sent++;
  if (answer.outcome === "refused") {
    run.skipped.uids.add(entry.event.uid);
    run.report.problems.add(`The server refused “${summaryOf(entry.event)}”. ${reasonFor(answer.status)}`);
  }
  return answer.outcome;
}

/** Sends the changes a bucket at a time, so that each bucket is written only twice, however many events it has. */
export async function push(run: SyncRun, entries: readonly Entry[]): Promise<{ isStale: boolean }> {
  const buckets = new Map<string, Bucket>();
  for (const { event } of entries) bucketIn(buckets, bucketKeyOf(event.uid)).uids.add(event.uid);
  let isStale = false;
  let done = 0;
  for (const { uids } of buckets.values()) {
    const attempted = await run.store.change((transaction) =>
      Array.from(uids, (uid) => recordAttempt(run, transaction, uid)),
    );
    const receipts: Receipt[] = [];
    try {
      for (const entry of attempted) {
        run.onProgress({ step: "Sending", done: done++, total: entries.length });
        if (entry && (await send(run, entry, receipts)) === "stale") isStale = true;
      }
    } finally {
      countOutcomes(
        run,
        await run.store.change((transaction) => receipts.map((receipt) => receipt(transaction))),
      );
    }
  }
  return { isStale };
}
