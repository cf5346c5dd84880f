import type { AppletStorage } from "solid-responder";
import type { CalendarEvent } from "../calendar/index.js";
import { Transaction } from "./transaction.js";
import type { Entry } from "./entry.js";
import { emptyContents, readContents, STAMP_KEY, type Cursor } from "./records.js";

/**
 * Keeps the calendar in memory, and changes it only after storage has confirmed a write. `onChange` is called when
 * `events()` changes.
 */
export function createEventStore(storage: AppletStorage, onChange?: () => void) {
  let contents = emptyContents();
  let isLoaded = false;
  let queue: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  async function catchUp(): Promise<void> {
    if (isLoaded && JSON.stringify(await storage.get(STAMP_KEY)) === JSON.stringify(contents.stamp)) return;
    contents = await readContents(storage);
    isLoaded = true;
    onChange?.();
  }

  /** Stores all that `edit` does, or nothing. It runs again if another tab wrote first. */
  const change = <Result>(edit: (transaction: Transaction) => Result): Promise<Result> =>
    inTurn(async () => {
      for (;;) {
        await catchUp();
        const transaction = new Transaction(contents);
        const result = edit(transaction);
        if (transaction.isEmpty) return result;
        if (!(await storage.write(transaction.toWrite()))) continue;
        if (transaction.apply()) onChange?.();
        return result;
      }
    });

  const entries = (): Entry[] => Array.from(contents.entries.values());

  return {
    /** Loads the calendar, or what another tab has changed. */
    refresh: () => inTurn(catchUp),
    change,
    entries,
    entry: (uid: string): Entry | undefined => contents.entries.get(uid),
    size: (): number => contents.entries.size,
    events: (): CalendarEvent[] =>
      entries()
        .filter((entry) => entry.flag !== "deleted")
        .map((entry) => entry.event),
    others: (): CalendarEvent[] => Array.from(contents.others.values()),
    cursor: (): Cursor | undefined => contents.cursor,
    damaged: (): number => contents.damaged,
  };
}

export type EventStore = ReturnType<typeof createEventStore>;
