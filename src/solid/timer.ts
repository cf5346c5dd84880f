import { createEffect, createMemo, createSignal, onCleanup, untrack, type Accessor } from "solid-js";
import type { Cancel } from "../runtime/host.js";
import { createGuard } from "./reactivity.js";
import { useScope } from "./scope.js";

export interface Timer {
  /** Whether a call is on its way. It is reactive. */
  readonly scheduled: boolean;
  /** Starts the wait afresh, in place of any that is under way. */
  restart(): void;
  cancel(): void;
}

/**
 * Calls back after `delay` milliseconds of the applet's own time, which stands still while it is suspended.
 * A delay that changes starts the wait afresh, and `undefined` or `false` stops it. It ends with its owner.
 */
export function createTimer(
  callback: () => unknown,
  delay: number | Accessor<number | false | undefined>,
  options: { repeat?: boolean } = {},
): Timer {
  const { stage, responder } = useScope("createTimer()");
  const { application } = stage;
  const guard = createGuard(responder, "timer");
  const [scheduled, setScheduled] = createSignal(false);
  const wait = createMemo(() => {
    const value = typeof delay === "function" ? delay() : delay;
    if (value === false || value === undefined) return undefined;
    if (!(value >= 0)) throw new Error(`createTimer() got the delay ${value}. Give milliseconds, 0 or more.`);
    return value;
  });
  let cancelWait: Cancel | undefined;
  let ended = false;

  function schedule(time: number | undefined): void {
    cancelWait?.();
    cancelWait = time === undefined || ended ? undefined : application.timers.setTimeout(fire, time);
    setScheduled(cancelWait !== undefined);
  }

  function fire(): void {
    application.hostEvent(() => {
      schedule(options.repeat ? wait() : undefined);
      guard(callback);
    });
  }

  createEffect(() => schedule(wait()));
  onCleanup(() => {
    ended = true;
    schedule(undefined);
  });
  return {
    get scheduled() {
      return scheduled();
    },
    restart: () => schedule(untrack(wait)),
    cancel: () => schedule(undefined),
  };
}
