import type { Application } from "../../engine/runtime/application.js";
import type { Mirror } from "./mirror.js";

/** Half a frame, in milliseconds. Keys that follow each other more closely have been waiting in a queue. */
const QUEUED_WITHIN = 8;
/** A key that is handled and painted within this many milliseconds leaves time for the mirror in the same frame. */
const QUICK = 4;

/** Runs `work`, which handles a key that has gone down. */
export type PaceKey = <Result>(event: KeyboardEvent, work: () => Result) => Result;

/**
 * Puts the picture first for a real key. It is painted at once, which spares a frame callback. The mirror follows if
 * there is time, since updating it later costs the browser a second frame. Otherwise it waits for the key's release.
 */
export function createKeyPacing(mirror: Mirror, { frames, host: { clock } }: Application): PaceKey {
  let lastEnd = -Infinity;
  return (event, work) => {
    if (!event.repeat) mirror.release();
    // A test finds the mirror current when its key returns.
    if (!event.isTrusted) return work();
    mirror.hold();
    const start = clock.now();
    // Queued keys share one paint, so that a slow device catches up.
    const result = start - lastEnd < QUEUED_WITHIN ? work() : frames.paintAfter(work);
    lastEnd = clock.now();
    if (!event.repeat && lastEnd - start < QUICK) mirror.release();
    return result;
  };
}
