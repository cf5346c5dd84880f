import type { Key } from "../../../engine/events/keys.js";
import type { Cancel, Clock } from "../../../engine/runtime/host.js";
import type { InputSink } from "../input-sink.js";

/** What a button does: it is a key of the handset, it types a character, or as a keyboard's digit it does both. */
export interface Stroke {
  readonly key?: Key | undefined;
  readonly character?: string | undefined;
}

export type HeldKeys = ReturnType<typeof createHeldKeys>;

/** Later than the kernel's own first repeat, so that only keys without one get ours. */
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 100;

/** Keeps what is down on one device, by its button or axis, and repeats the newest. */
export function createHeldKeys(sink: InputSink, clock: Clock) {
  const down = new Map<unknown, Stroke>();
  let repeating: { source: unknown; cancel: Cancel } | undefined;

  function send({ key, character }: Stroke, repeat: boolean): void {
    if (key) sink.down(key, repeat, character);
    else if (character) sink.type(character);
  }

  function stopRepeating(source = repeating?.source): void {
    if (repeating?.source !== source) return;
    repeating?.cancel();
    repeating = undefined;
  }

  function repeatAfter(delay: number, source: unknown, stroke: Stroke): void {
    stopRepeating();
    const cancel = clock.setTimeout(() => {
      repeatAfter(REPEAT_INTERVAL, source, stroke);
      send(stroke, true);
    }, delay);
    repeating = { source, cancel };
  }

  function release(source: unknown, mayTap = true): void {
    const key = down.get(source)?.key;
    down.delete(source);
    stopRepeating(source);
    if (key) sink.up(key, mayTap);
  }

  return {
    keyAt: (source: unknown) => down.get(source)?.key,
    press(source: unknown, stroke: Stroke): void {
      down.set(source, stroke);
      repeatAfter(REPEAT_DELAY, source, stroke);
      send(stroke, false);
    },
    /** The device's own repeat. It does nothing for the Enter that started the program, which was never pressed here. */
    repeat(source: unknown): void {
      const stroke = down.get(source);
      stopRepeating(source);
      if (stroke) send(stroke, true);
    },
    release,
    /** Releases every key without a tap, for when the device will not report the releases. */
    releaseAll: () => [...down.keys()].forEach((source) => release(source, false)),
  };
}
