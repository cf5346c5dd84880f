import type { Key } from "../../../engine/events/keys.js";
import type { Cancel, Clock } from "../../../engine/runtime/host.js";
import type { InputRecord } from "./input-records.js";

export interface KeySink {
  down(key: Key, repeat: boolean): unknown;
  up(key: Key, mayTap: boolean): unknown;
}

const EV_SYN = 0;
const EV_KEY = 1;
const SYN_REPORT = 0;
const SYN_DROPPED = 3;
const RELEASE = 0;
const PRESS = 1;

/** Later than the kernel's own first repeat, so that only keys without one get ours. */
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 100;

/** Turns one device's records into downs, repeats and ups. */
export function createKeyEvents(keyFor: (code: number) => Key | undefined, sink: KeySink, clock: Clock) {
  const down = new Map<number, Key>();
  let repeating: { code: number; cancel: Cancel } | undefined;
  let skipping = false;

  function stopRepeating(): void {
    repeating?.cancel();
    repeating = undefined;
  }

  function repeatAfter(delay: number, code: number, key: Key): void {
    stopRepeating();
    const cancel = clock.setTimeout(() => {
      repeatAfter(REPEAT_INTERVAL, code, key);
      sink.down(key, true);
    }, delay);
    repeating = { code, cancel };
  }

  function takeKey({ code, value }: InputRecord): void {
    const key = keyFor(code);
    // The Enter that started the program was pressed before the device was open.
    if (!key || (value !== PRESS && !down.has(code))) return;
    if (repeating?.code === code) stopRepeating();
    if (value === RELEASE) {
      down.delete(code);
      sink.up(key, true);
      return;
    }
    down.set(code, key);
    if (value === PRESS) repeatAfter(REPEAT_DELAY, code, key);
    sink.down(key, value !== PRESS);
  }

  return {
    stopRepeating,
    take(record: InputRecord): void {
      if (record.type === EV_KEY && !skipping) takeKey(record);
      if (record.type !== EV_SYN) return;
      if (record.code === SYN_REPORT) skipping = false;
      if (record.code !== SYN_DROPPED) return;
      // The kernel's queue overran, and a release may be among what it lost.
      skipping = true;
      stopRepeating();
      down.forEach((key) => sink.up(key, false));
      down.clear();
    },
  };
}
