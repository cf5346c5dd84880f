import type { CalendarEvent } from "../calendar/index.js";
import type { Link } from "../store/entry.js";
import { plainPath } from "./address.js";
import { mergeSetback, setbackOf, shouldKeep, type Linked, type Setback } from "./losses.js";
import { mergeAbsence, mergeChange, type Outcome } from "./merge.js";
import { count, eventIn, linkTo, type Run } from "./run.js";

const BATCH = 50;

interface Version {
  readonly event: CalendarEvent;
  readonly link: Link;
}

/** What the steps of one pull share. */
interface Pull {
  /** The events that lay in this calendar when it began, or may have, by plain path. */
  readonly linked: ReadonlyMap<string, Linked>;
  readonly isWhole: boolean;
  readonly isForgotten: boolean;
  readonly setbacks: Setback[];
  /** Nothing is left for the next sync. */
  isComplete: boolean;
}

function linkedEvents({ store, remote }: Run): Pull["linked"] {
  const linked = new Map<string, Linked>();
  for (const { event, link } of store.entries())
    if (link?.calendar === remote.url) linked.set(plainPath(link.path), { uid: event.uid, link });
  return linked;
}

/** Whether another tab has synced this resource since `old` was noted, so that what was read may be the older. */
function isOvertaken(old: Link | undefined, present: Link | undefined, read: Link): boolean {
  const isThere = present?.calendar === read.calendar && plainPath(present.path) === plainPath(read.path);
  const etag = isThere ? present.etag : "";
  return etag !== (old?.etag ?? "") && etag !== read.etag;
}

async function read(run: Run, pull: Pull, paths: readonly string[]): Promise<Version[]> {
  const resources = await run.remote.read(paths);
  const given = new Set(resources.map(({ path }) => plainPath(path)));
  for (const path of paths.filter((each) => !given.has(plainPath(each)))) {
    run.report.problems.add(`The server did not give ${path}. Sync again later.`);
    pull.isComplete = false;
  }
  return resources.flatMap((resource) => {
    const event = eventIn(run, resource);
    return event ? { event, link: linkTo(run, resource.path, resource.etag) } : [];
  });
}

async function keep(run: Run, pull: Pull, versions: readonly Version[]): Promise<void> {
  const results = await run.store.change((draft) =>
    versions.flatMap(({ event, link }): (Outcome | Setback | "overtaken")[] => {
      const old = pull.linked.get(plainPath(link.path));
      const entry = draft.get(event.uid);
      if (old && old.uid !== event.uid)
        return [mergeAbsence(draft, old.uid, old.link, pull.isWhole), mergeChange(draft, event, link)];
      if (isOvertaken(old?.link, entry?.link, link)) return ["overtaken"];
      return [setbackOf(entry, event, link, pull.isForgotten) ?? mergeChange(draft, event, link)];
    }),
  );
  for (const result of results) {
    if (result === "overtaken") pull.isComplete = false;
    else if (typeof result === "string") count(run, [result]);
    else pull.setbacks.push(result);
  }
}

/** Each write rewrites the shelves that it touches. One that doubles the calendar keeps their sum linear. */
async function receive(run: Run, pull: Pull, paths: readonly string[]): Promise<void> {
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

/** Takes in the server's changes. The token moves last, so a pull that is cut off is simply made again. */
export async function pull(run: Run, since: string): Promise<{ isWhole: boolean; hasNews: boolean }> {
  const { store, remote } = run;
  run.onProgress({ step: "Checking", done: 0, total: 0 });
  const linked = linkedEvents(run);
  const { members, isWhole, token } = await remote.list(since);
  const state: Pull = {
    linked,
    isWhole,
    isForgotten: isWhole && since !== "",
    setbacks: [],
    isComplete: true,
  };

  const wanted: string[] = [];
  for (const [plain, { path, etag }] of members) {
    const isKnown = etag !== "" && etag === linked.get(plain)?.link.etag;
    const isFolder = path.endsWith("/");
    if (etag !== undefined && !isKnown && !isFolder && !run.passedOver.paths.has(path)) wanted.push(path);
  }
  await receive(run, state, wanted);

  const absent = Array.from(linked).flatMap(([plain, each]) => {
    const member = members.get(plain);
    // Had an unanswered PUT created it, it would be among the changes.
    return (member ? member.etag === undefined : isWhole || !each.link.etag) ? each : [];
  });
  const keeps = await shouldKeep(run, absent, state.setbacks, isWhole);
  const outcomes = await store.change((draft) => {
    draft.setCursor({ calendar: remote.url, token: state.isComplete ? token : since });
    return [
      ...state.setbacks.map((setback) => mergeSetback(draft, setback, keeps)),
      ...absent.map(({ uid, link }) => mergeAbsence(draft, uid, link, keeps)),
    ];
  });
  count(run, outcomes);
  return { isWhole, hasNews: wanted.length > 0 || outcomes.includes("received") };
}
