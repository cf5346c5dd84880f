import type { Cancel, Clock } from "../../../engine/runtime/host.js";
import { createFakeClock, FRAME_TIME } from "../../../hosts/node/fake-clock.js";

/**
 * A fake clock that real time advances. Timers and frames therefore come in the order and at the moments that
 * they will in the test, however busy the computer is. `wrap` gets each callback when it is set.
 */
export function createSteppedClock(real: Clock, wrap: (callback: () => void) => () => void) {
  const fake = createFakeClock();
  const began = real.now();
  const pending = new Set<{ due: number }>();
  const advanceTo = (time: number) => fake.advance(Math.max(0, time - fake.now()));

  function schedule(set: (callback: () => void) => Cancel, callback: () => void, delay: number): Cancel {
    const call = { due: Math.ceil(fake.now() + delay) };
    const run = wrap(callback);
    const cancelReal = real.setTimeout(() => advanceTo(call.due), Math.max(0, began + call.due - real.now()));
    const cancelFake = set(() => {
      cancel();
      run();
    });
    function cancel(): void {
      pending.delete(call);
      cancelReal();
      cancelFake();
    }
    pending.add(call);
    return cancel;
  }

  const clock: Clock = {
    now: () => fake.now(),
    setTimeout: (callback, delay) => schedule((run) => fake.setTimeout(run, delay), callback, delay),
    requestFrame: (callback) => schedule((run) => fake.requestFrame(run), callback, FRAME_TIME),
  };
  return {
    ...fake,
    ...clock,
    /** Advances towards real time, but stops before the next timer or frame is due. */
    catchUp(): void {
      const limits = Array.from(pending, ({ due }) => due - 1);
      const time = Math.min(Math.floor(real.now() - began), ...limits);
      if (time > fake.now()) advanceTo(time);
    },
  };
}
