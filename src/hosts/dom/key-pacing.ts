import type { Application } from "../../engine/runtime/application.js";
import type { Mirror } from "./mirror.js";

/** A key that is handled and painted within this many milliseconds leaves time for the mirror in the same frame. */
const QUICK = 4;

/** Runs `work`, which handles a key that has gone down. */
export type PaceKey = <Result>(
  key: Pick<KeyboardEvent, "isTrusted" | "repeat">,
  work: () => Result,
) => Result;

/**
 * Puts the picture first for a real key. It is painted at once, and the mirror follows if there is time, since updating
 * it later costs the browser a second frame. Otherwise the mirror waits for the key's release.
 */
export function createKeyPacing(mirror: Mirror, { frames, host: { clock } }: Application): PaceKey {
  return (key, work) => {
    if (!key.repeat) mirror.release();
    // A test finds the mirror current when its key returns.
    if (!key.isTrusted) return work();
    mirror.hold();
    // Repeats wait for the display's frame, so that those which queue up on a slow device share one paint.
    if (key.repeat) return work();
    const start = clock.now();
    const result = frames.paintAfter(work);
    if (clock.now() - start < QUICK) mirror.release();
    return result;
  };
}
