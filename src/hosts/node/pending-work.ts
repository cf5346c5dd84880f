import { setImmediate } from "node:timers/promises";
import type { AppletStorage } from "../../services/storage/storage.js";

export type PendingWork = ReturnType<typeof createPendingWork>;

/** Keeps count of promises, so that a host can wait for what an applet has begun. */
export function createPendingWork() {
  const pending = new Set<Promise<unknown>>();
  return {
    /** Returns a promise of its own, so that a rejection which the caller ignores still counts as unhandled. */
    add<Result>(work: Promise<Result>): Promise<Result> {
      pending.add(work);
      return work.finally(() => pending.delete(work));
    },
    /** Waits for all the work, and for any more that it starts. Resolves to whether there was any. */
    async finish(): Promise<boolean> {
      let waited = false;
      for (await setImmediate(); pending.size > 0; await setImmediate()) {
        waited = true;
        await Promise.allSettled(pending);
      }
      return waited;
    },
  };
}

export const watchedStorage = (storage: AppletStorage, work: PendingWork): AppletStorage => ({
  get: (key) => work.add(storage.get(key)),
  keys: (prefix) => work.add(storage.keys(prefix)),
  write: (changes) => work.add(storage.write(changes)),
  watch: storage.watch?.bind(storage),
});
