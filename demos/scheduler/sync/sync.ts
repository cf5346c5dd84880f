import { summaryOf } from "../calendar/index.js";
import type { EventStore } from "../store/store.js";
import type { Connection } from "./connection.js";
import { pull } from "./pull.js";
import { push, unsent } from "./push.js";
import { createRemoteCalendar } from "./remote-calendar.js";
import type { SyncRun, SyncListener, SyncReport } from "./run.js";

/** The most rounds of sending in one sync, for when other devices keep changing the same events. */
const MOST_PUSHES = 3;
/**
 * Matches a token that is a counter. After a server is restored from a backup its counter repeats old values, which
 * hides what was lost.
 */
const COUNTER = /(^|[^\da-z])\d+$/i;

/** Brings the store and a server's calendar into line. It may be cut off anywhere, and the user may go on editing. */
export async function sync(
  store: EventStore,
  connection: Connection,
  calendar: string,
  { onProgress = () => undefined, confirmLosses = () => Promise.resolve(false) }: Partial<SyncListener> = {},
): Promise<SyncReport> {
  const run: SyncRun = {
    store,
    remote: createRemoteCalendar(connection, calendar),
    report: { sent: 0, received: 0, conflicts: 0, restored: 0, problems: new Set() },
    skipped: { paths: new Set(), uids: new Set() },
    onProgress,
    confirmLosses,
  };
  const pending = () =>
    unsent(store.entries(), calendar).filter(({ event }) => !run.skipped.uids.has(event.uid));

  /**
   * Pulls by token first, even if a full listing must follow, because only the token can tell a deletion from a loss.
   */
  async function catchUp(isStale = false): Promise<void> {
    const token = store.cursor()?.token ?? "";
    const { isFullListing, hasChanges } = await pull(run, token);
    if (!isFullListing && (isStale || (hasChanges && COUNTER.test(token)))) await pull(run, "");
  }

  // The token of the previous calendar is invalid as soon as one event is linked to this one.
  await store.change((transaction) => {
    if (store.cursor()?.calendar !== calendar) transaction.setCursor({ calendar, token: "" });
  });
  await catchUp();
  for (let pushes = 0; pushes < MOST_PUSHES && pending().length > 0; pushes++) {
    const { isStale } = await push(run, pending());
    await catchUp(isStale);
  }
  for (const { event } of pending())
    run.report.problems.add(
      `“${summaryOf(event)}” was not sent: the server holds another version. Sync again.`,
    );
  return run.report;
}
