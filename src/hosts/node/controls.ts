import { setTimeout } from "node:timers/promises";
import { isKey, KEYS, type Key } from "../../engine/events/keys.js";
import { ignoring } from "../../services/storage/files/error-code.js";
import { FRAME_TIME, type FakeClock } from "./fake-clock.js";
import type { KeySink } from "./linux/key-events.js";
import type { PendingWork } from "./pending-work.js";
import type { RunningApplet } from "./running-applet.js";

export function checkedKey(key: unknown): Key {
  if (isKey(key)) return key;
  throw new Error(`${JSON.stringify(key)} is no key of the handset. Use one of: ${KEYS.join(" ")}.`);
}

interface ControlOptions {
  readonly keys: KeySink;
  readonly paint: () => void;
  readonly manualClock: FakeClock | undefined;
  /** All that the applet may be waiting for. */
  readonly work: readonly PendingWork[];
  readonly ending: AbortSignal;
}

/** How a program gives an applet keys and time. */
export function createControls(
  options: ControlOptions,
): Pick<RunningApplet, "press" | "keyDown" | "keyUp" | "wait"> {
  const { keys, paint, manualClock, work, ending } = options;
  const finishWork = async () => (await Promise.all(work.map((each) => each.finish()))).includes(true);

  /** A picture may be asked for only once storage has answered, and a task only once the picture is there. */
  async function settle(): Promise<void> {
    await finishWork();
    do manualClock?.advance(0);
    while (await finishWork());
    paint();
  }

  return {
    async press(...pressed) {
      pressed.forEach(checkedKey);
      await settle();
      for (const key of pressed) {
        keys.down(key, false);
        keys.up(key, true);
        await settle();
      }
    },
    keyDown: (key, { repeat = false } = {}) => void keys.down(checkedKey(key), repeat),
    keyUp: (key) => void keys.up(checkedKey(key), true),
    async wait(time) {
      if (!(time >= 0 && time < 2 ** 31))
        throw new Error(`wait() got ${time}. Give milliseconds, from 0 to 24 days.`);
      if (!manualClock) await setTimeout(time, undefined, { signal: ending }).catch(ignoring("ABORT_ERR"));
      // In steps, so that what one timer begins is done before a later one fires.
      for (let left = time; manualClock && left > 0 && !ending.aborted; left -= FRAME_TIME) {
        await finishWork();
        manualClock.advance(Math.min(left, FRAME_TIME));
      }
      await settle();
    },
  };
}
