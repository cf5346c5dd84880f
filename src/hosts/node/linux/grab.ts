import { readSync, writeSync } from "node:fs";
import { EV_KEY, EV_SYN, KEY_MAX, PRESS, RELEASE, SYN_REPORT, BTN_MISC } from "./event-codes.js";
import { encodeRecords } from "./input-records.js";
import type { Libc } from "./libc.js";

const KEY_BYTES = (KEY_MAX + 1) / 8;
const EVIOCGKEY = 0x80004518 + (KEY_BYTES << 16);
const EVIOCGRAB = 0x40044590;

export type Grab = ReturnType<typeof grabDevice>;

/** Makes a device's events ours alone. The kernel ends that when the device is closed, or the process dies. */
export function grabDevice({ ioctl }: Libc, descriptor: number) {
  /** The keys that the console reads, and that are down. */
  function keysDown(): number[] {
    const bits = new Uint8Array(KEY_BYTES);
    ioctl(descriptor, EVIOCGKEY, bits);
    return Array.from({ length: BTN_MISC }, (_, code) => code).filter(
      (code) => (bits[code >> 3] ?? 0) & (1 << (code & 7)),
    );
  }

  /** The kernel takes what is written to a device as if the device had sent it. */
  function send(keys: readonly number[], value: number): void {
    const records = [
      ...keys.map((code) => ({ type: EV_KEY, code, value })),
      { type: EV_SYN, code: SYN_REPORT, value: 0 },
    ];
    if (keys.length > 0) writeSync(descriptor, encodeRecords(records));
  }

  // Held keys are released before the grab, or the console would never see them come up. They are pressed again after
  // it, or their repeats would look like new presses.
  const held = keysDown();
  send(held, RELEASE);
  ioctl(descriptor, EVIOCGRAB, 1);
  send(held, PRESS);
  if (held.length > 0) readSync(descriptor, Buffer.alloc(65_536));

  return {
    isKeyDown: () => keysDown().length > 0,
    /** Stops the kernel from repeating, to the console, a key that is still down. */
    releaseKeys: () => send(keysDown(), RELEASE),
  };
}
