import type { CalendarEvent } from "../calendar/index.js";
import type { Link } from "../store/entry.js";
import { normalPath } from "./address.js";
import { mergeRollback, rollbackOf, shouldKeep, type Linked, type Rollback } from "./losses.js";
import { mergeAbsence, mergeChange, type Outcome } from "./merge.js";
import { countOutcomes, eventIn, linkTo, type SyncRun } from "./run.js";

const BATCH = 50;

interface Version {
  readonly event: CalendarEvent;
  readonly link: Link;
}

/** What the steps of one pull share. */
interface Pull {
  /** The events that were in this calendar when the pull began, or may have been, by normalised path. */
  readonly linked: ReadonlyMap<string, Linked>;
  readonly isFullListing: boolean;
  readonly isTokenUnknown: boolean;
  readonly rollbacks: Rollback[];
  /** False if something was skipped, which the next sync must fetch again. */
  isComplete: boolean;
}

function linkedEvents({ store, remote }: SyncRun): Pull["linked"] {
  const linked = new Map<string, Linked>();
  for (const { event, link } of store.entries())
    if (link?.calendar === remote.url) linked.set(normalPath(link.path), { uid: event.uid, link });
  return linked;
}

/** Whether another tab has synced this resource since `old` was noted, so that what was read may be the older. */
function isOvertaken(old: Link | undefined, present: Link | undefined, read: Link): boolean {
  const isThere = present?.calendar === read.calendar && normalPath(present.path) === normalPath(read.path);
  const etag = isThere ? present.etag : "";
  return etag !== (old?.etag ?? "") && etag !== read.etag;
}

async function read(run: SyncRun, pull: Pull, paths: readonly string[]): Promise<Version[]> {
  const resources = await run.remote.read(paths);
  const given = new Set(resources.map(({ path }) => normalPath(path)));
  for (const path of paths.filter((each) => !given.has(normalPath(each)))) {
    run.report.problems.add(`The server did not give ${path}. Sync again later.`);
    pull.isComplete = false;
  }
  return resources.flatMap((resource) => {
    const event = eventIn(run, resource);
    return event ? { event, link: linkTo(run, resource.path, resource.etag) } : [];
  });
}

async function keep(run: SyncRun, pull: Pull, versions: readonly Version[]): Promise<void> {
  const results = await run.store.change((transaction) =>
    versions.flatMap(({ event, link }): (Outcome | Rollback | "overtaken")[] => {
      const old = pull.linked.get(normalPath(link.path));
      const entry = transaction.get(event.uid);
      if (old && old.uid !== event.uid)
        return [
          mergeAbsence(transaction, old.uid, old.link, pull.isFullListing),
          mergeChange(transaction, event, link),
        ];
      if (isOvertaken(old?.link, entry?.link, link)) return ["overtaken"];
      return [rollbackOf(entry, event, link, pull.isTokenUnknown) ?? mergeChange(transaction, event, link)];
    }),
  );
  for (const result of results) {
    if (result === "overtaken") pull.isComplete = false;
    else if (typeof result === "string") countOutcomes(run, [result]);
    else pull.rollbacks.push(result);
  }
}

/**
 * Fetches and stores resources. A write rewrites every bucket that it touches, so it waits until it would double the
 * calendar. That keeps the total work linear.
 */
async function receive(run: SyncRun, pull: Pull, paths: readonly string[]): Promise<void> {
  const waiting: Version[] = [];
  try {
    for (let done = 0; done < paths.length; done += BATCH) {
      run.onProgress({ step: "Receiving", done, total: paths.length });
      waiting.push(...(await read(run, pull, paths.slice(done, done + BATCH))));
      if (waiting.length >= run.store.size()) await keep(run, pull, waiting.splice(0));
    }
  } finally {
    await keep(run, pull, waiting);
  }
}

/** Fetches and merges the server's changes. The sync token is saved last, so an interrupted pull is simply repeated. */
export async function pull(
  run: SyncRun,
  since: string,
): Promise<{ isFullListing: boolean; hasChanges: boolean }> {
  const { store, remote } = run;
  run.onProgress({ step: "Checking", done: 0, total: 0 });
  const linked = linkedEvents(run);
  const { members, isFullListing, token } = await remote.list(since);
  const state: Pull = {
    linked,
    isFullListing,
    isTokenUnknown: isFullListing && since !== "",
    rollbacks: [],
    isComplete: true,
  };

  const wanted: string[] = [];
  for (const [plain, { path, etag }] of members) {
    const isKnown = etag !== "" && etag === linked.get(plain)?.link.etag;
    const isFolder = path.endsWith("/");
    if (etag !== undefined && !isKnown && !isFolder && !run.skipped.paths.has(path)) wanted.push(path);
  }
  await receive(run, state, wanted);

  const absent = Array.from(linked).flatMap(([plain, each]) => {
    const member = members.get(plain);
    // An event with no ETag is absent too: if an unanswered PUT had created it, it would be among the changes.
    return (member ? member.etag === undefined : isFullListing || !each.link.etag) ? each : [];
  });
  const keeps = await shouldKeep(run, absent, state.rollbacks, isFullListing);
  const outcomes = await store.change((transaction) => {
    transaction.setCursor({ calendar: remote.url, token: state.isComplete ? token : since });
    return [
      ...state.rollbacks.map((rollback) => mergeRollback(transaction, rollback, keeps)),
      ...absent.map(({ uid, link }) => mergeAbsence(transaction, uid, link, keeps)),
    ];
  });
  countOutcomes(run, outcomes);
  return { isFullListing, hasChanges: wanted.length > 0 || outcomes.includes("received") };
}
