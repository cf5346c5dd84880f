import { StorageError } from "solid-responder";

export const STORAGE_CONDITIONS = ["good", "good", "slow", "slow", "slow", "flaky", "full", "unavailable"];
const MOST_KEYS_OF_DELAY = 6;

/**
 * One life of an applet's way to `disk`. Its calls take effect in order, as the interface promises. A delay is counted
 * in keys, so that keys arrive while a call is under way.
 */
export function connectStorage(disk, { dice, count, conditions }) {
  const waiting = [];
  let isCut = false;
  const isWriting = () => waiting.some(({ method }) => method === "write");

  function failureOf(method, changes) {
    const condition = conditions.storage;
    if (condition === "full" && method === "write" && changes.set)
      return new StorageError("full", "Storage is full. Delete something to make room.");
    if (condition === "unavailable" || (condition === "flaky" && dice.oneIn(4)))
      return new StorageError("unavailable", "Storage is unavailable: the monkey has it.");
  }

  const call = (method) => (argument) =>
    new Promise((resolve, reject) => {
      if (isCut) return;
      const failure = failureOf(method, argument);
      if (failure) count("storage: failed calls");
      const run = () => (failure ? Promise.reject(failure) : disk[method](argument));
      const answer = (result) => result.then(resolve, reject);
      if (conditions.storage !== "slow" && waiting.length === 0) return void answer(run());
      count("storage: slow calls");
      waiting.push({ method, run, answer, keysLeft: dice.below(MOST_KEYS_OF_DELAY) });
    });

  return {
    storage: {
      get: call("get"),
      keys: call("keys"),
      write: call("write"),
      watch: (listener) => disk.watch((keys) => isCut || listener(keys)),
    },

    isWriting,

    /** Lets one key's worth of time pass. */
    tick() {
      for (const each of waiting) each.keysLeft--;
      while (waiting[0]?.keysLeft < 0) {
        const { run, answer } = waiting.shift();
        answer(run());
      }
    },

    /** The first few of the waiting calls still reach the disk, as at a real kill. None is answered any more. */
    cut() {
      isCut = true;
      if (isWriting()) count("kills: during a write");
      for (const { run } of waiting.slice(0, dice.below(waiting.length + 1))) run().catch(() => {});
      waiting.length = 0;
    },
  };
}
