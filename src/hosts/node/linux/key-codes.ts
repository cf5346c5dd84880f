import { isKey, KEYS, type Key } from "../../../engine/events/keys.js";

/** Turns the kernel's key codes into keys of the handset. `null` takes a default away. */
export type KeyCodes = Readonly<Record<number, Key | null>>;

/** From linux/input-event-codes.h: a keyboard's, its number pad's, a phone's or remote's, a gamepad's, and plain buttons. */
const DEFAULT_CODES: Record<Key, readonly number[]> = {
  up: [103, 544, 257],
  down: [108, 545, 258],
  left: [105, 546],
  right: [106, 547],
  select: [28, 96, 352, 353, 304, 288, 256],
  clear: [1, 14, 158, 355, 305, 289, 259],
  "soft-left": [59, 139, 310],
  "soft-right": [60, 311],
  0: [11, 82, 512],
  1: [2, 79, 513],
  2: [3, 80, 514],
  3: [4, 81, 515],
  4: [5, 75, 516],
  5: [6, 76, 517],
  6: [7, 77, 518],
  7: [8, 71, 519],
  8: [9, 72, 520],
  9: [10, 73, 521],
  "*": [55, 522],
  "#": [98, 523],
  call: [169, 231, 445],
  end: [107, 446],
  "volume-up": [115],
  "volume-down": [114],
};

/** The buttons of a mouse, whose wheel is an encoder. */
export const MOUSE_BUTTONS: KeyCodes = { 272: "select", 273: "clear", 274: "select" };

const DEFAULT_KEYS = new Map(KEYS.flatMap((key) => DEFAULT_CODES[key].map((code) => [code, key])));

export function checkKeyCodes(overrides: KeyCodes = {}): void {
  for (const [code, key] of Object.entries(overrides)) {
    if (!/^(0|[1-9]\d*)$/.test(code) || (key !== null && !isKey(key))) {
      throw new Error(
        `The key code ${JSON.stringify(code)} cannot be ${JSON.stringify(key)}. Give a number, as evtest shows it, and one of: ${KEYS.join(" ")}.`,
      );
    }
  }
}

export const keyOf = (code: number, overrides: KeyCodes = {}): Key | undefined =>
  code in overrides ? (overrides[code] ?? undefined) : DEFAULT_KEYS.get(code);
