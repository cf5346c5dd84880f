import { createEffect, createSignal, untrack, type Accessor } from "solid-js";
import type { Cancel } from "../../engine/runtime/host.js";
import { checkOptions } from "../../engine/runtime/options.js";
import { createGuard } from "../../solid/guard.js";
import { onDispose } from "../../solid/internals.js";
import { useOuter } from "../../solid/contexts.js";
import { createStrictMemo } from "../../solid/strict-memo.js";

export interface Timer {
  /** True while a call is pending. It is reactive. */
  readonly scheduled: boolean;
  /** Restarts the delay, replacing any pending call. */
  restart(): void;
  /** Cancels the pending call. */
  cancel(): void;
}

/** One call that waits on the application's clock. `wait` replaces it, or with undefined cancels it. */
export function createWait(user: string, name: string, callback: () => unknown) {
  const { stage } = useOuter(user).tree;
  const { application } = stage;
  const guard = createGuard(name);
  const [scheduled, setScheduled] = createSignal(false);
  let cancel: Cancel | undefined;
  let ended = false;

  function wait(time: number | undefined): void {
    cancel?.();
    cancel = time === undefined || ended ? undefined : application.timers.setTimeout(fire, time);
    setScheduled(cancel !== undefined);
  }

  function fire(): void {
    application.hostEvent(() => {
      wait(undefined);
      guard(callback);
    });
  }

  onDispose(() => {
    ended = true;
    wait(undefined);
  });
  return { scheduled, wait };
}

/**
 * Like `setTimeout`, but it pauses while the applet is suspended, and is cancelled when the component unmounts. A
 * new `delay` restarts it, and `undefined` or `false` stops it.
 */
export function createTimer(
  callback: () => unknown,
  delay: number | Accessor<number | false | undefined>,
  options: { repeat?: boolean } = {},
): Timer {
  checkOptions("createTimer()", options, "repeat");
  const { scheduled, wait } = createWait("createTimer()", "timer", () => {
    // Before the callback, so that it can cancel the next round.
    if (options.repeat) wait(time());
    return callback();
  });
  const time = createStrictMemo(() => {
    const value = typeof delay === "function" ? delay() : delay;
    if (value === false || value === undefined) return undefined;
    if (!(value >= 0)) throw new Error(`createTimer() got the delay ${value}. Give milliseconds, 0 or more.`);
    // A fake clock could never get past a moment at which a timer repeats without end.
    return options.repeat ? Math.max(1, value) : value;
  });
  createEffect(() => wait(time()));
  return {
    get scheduled() {
      return scheduled();
    },
    restart: () => wait(untrack(time)),
    cancel: () => wait(undefined),
  };
}
