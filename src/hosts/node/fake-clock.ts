import type { Clock } from "../../engine/runtime/host.js";

export const FRAME_TIME = 16;
/** More calls than this in one moment can only be a task that schedules itself without end. */
const MOST_CALLS_AT_ONCE = 100_000;

interface Call {
  readonly callback: () => void;
  readonly due: number;
  readonly isFrame: boolean;
}

export type FakeClock = ReturnType<typeof createFakeClock>;

/** A clock that moves only when told to. */
export function createFakeClock() {
  let now = 0;
  const calls = new Set<Call>();

  function add(callback: () => void, delay: number, isFrame: boolean) {
    const call = { callback, due: now + delay, isFrame };
    calls.add(call);
    return () => void calls.delete(call);
  }

  function earliest(end: number): Call | undefined {
    let first: Call | undefined;
    for (const call of calls) if (call.due <= end && (!first || call.due < first.due)) first = call;
    return first;
  }

  const clock: Clock = {
    now: () => now,
    setTimeout: (callback, delay) => add(callback, delay, false),
    requestFrame: (callback) => add(callback, FRAME_TIME, true),
  };
  return {
    ...clock,
    advance(time: number): void {
      if (!(time >= 0 && isFinite(time)))
        throw new Error(`advance() got ${time}. Give milliseconds, 0 or more.`);
      const end = now + time;
      for (let call, atOnce = 0; (call = earliest(end));) {
        atOnce = call.due === now ? atOnce + 1 : 0;
        if (atOnce > MOST_CALLS_AT_ONCE)
          throw new Error("advance() cannot move on: a task keeps scheduling itself.");
        calls.delete(call);
        now = call.due;
        call.callback();
      }
      now = end;
    },
    /** Runs the frame that has been asked for without letting time pass. */
    runFrame(): void {
      for (const call of [...calls]) if (call.isFrame && calls.delete(call)) call.callback();
    },
    pending() {
      const frames = [...calls].filter((call) => call.isFrame).length;
      return { timers: calls.size - frames, frames };
    },
  };
}
