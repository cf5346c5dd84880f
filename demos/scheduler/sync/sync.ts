import { summaryOf } from "../calendar/index.js";
import type { EventStore } from "../store/store.js";
import type { Connection } from "./connection.js";
import { pull } from "./pull.js";
import { push, unsent } from "./push.js";
import { createRemoteCalendar } from "./remote-calendar.js";
import type { Run, SyncListener, SyncReport } from "./run.js";

/** How often to send, where others go on changing the same events. */
const MOST_PUSHES = 3;
/** A token that counts changes comes round again after a restore, and then hides what was lost. */
const COUNTER = /(^|[^\da-z])\d+$/i;

/** Brings the store and a server's calendar into line. It may be cut off anywhere, and the user may go on editing. */
export async function sync(
  store: EventStore,
  connection: Connection,
  calendar: string,
  { onProgress = () => undefined, confirmLosses = () => Promise.resolve(false) }: Partial<SyncListener> = {},
): Promise<SyncReport> {
  const run: Run = {
    store,
    remote: createRemoteCalendar(connection, calendar),
    report: { sent: 0, received: 0, conflicts: 0, restored: 0, problems: new Set() },
    passedOver: { paths: new Set(), uids: new Set() },
    onProgress,
    confirmLosses,
  };
  const owed = () =>
    unsent(store.entries(), calendar).filter(({ event }) => !run.passedOver.uids.has(event.uid));

  /** The token comes first even where all must be listed, because only it can tell a deletion from a loss. */
  async function catchUp(isStale = false): Promise<void> {
    const token = store.cursor()?.token ?? "";
    const { isWhole, hasNews } = await pull(run, token);
    if (!isWhole && (isStale || (hasNews && COUNTER.test(token)))) await pull(run, "");
  }

  // Another calendar's token stops holding as soon as one event is linked to this one.
  await store.change((draft) => {
    if (store.cursor()?.calendar !== calendar) draft.setCursor({ calendar, token: "" });
  });
  await catchUp();
  for (let pushes = 0; pushes < MOST_PUSHES && owed().length > 0; pushes++) {
    const { isStale } = await push(run, owed());
    await catchUp(isStale);
  }
  for (const { event } of owed())
    run.report.problems.add(
      `“${summaryOf(event)}” was not sent: the server holds another version. Sync again.`,
    );
  return run.report;
}
