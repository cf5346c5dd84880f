import type { Key } from "../engine/events/keys.js";

/** What is printed on a key. */
export interface KeyFace {
  readonly key: Key;
  /** The accessible name. It differs from what an applet would call its own buttons. */
  readonly name: string;
  /** Path data. A key without it shows its own character. */
  readonly icon?: string;
  readonly letters?: string;
}

const RECEIVER = "M2.5 12.2c5.2-4.9 13.8-4.9 19 0l-2.2 3.3-3.8-1.5v-2.3a12 12 0 0 0-7 0V14l-3.8 1.5z";

export const SOFTKEYS: readonly KeyFace[] = [
  { key: "soft-left", name: "Left softkey", icon: "M3 12h18" },
  { key: "soft-right", name: "Right softkey", icon: "M3 12h18" },
];

export const DIRECTION_PAD: readonly KeyFace[] = [
  { key: "up", name: "Up key", icon: "m6 15 6-6 6 6" },
  { key: "left", name: "Left key", icon: "m15 6-6 6 6 6" },
  { key: "right", name: "Right key", icon: "m9 6 6 6-6 6" },
  { key: "down", name: "Down key", icon: "m6 9 6 6 6-6" },
  { key: "select", name: "Select key", icon: "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8z" },
];

export const CALL_KEYS: readonly KeyFace[] = [
  { key: "call", name: "Call key", icon: RECEIVER },
  { key: "clear", name: "Clear key", icon: "M9 5.5h12v13H9L3 12zM12.5 9.5l5 5m0-5-5 5" },
  { key: "end", name: "End key", icon: RECEIVER },
];

export const NUMBER_KEYS: readonly KeyFace[] = [
  { key: "1", name: "1", letters: ".,?" },
  { key: "2", name: "2 abc", letters: "abc" },
  { key: "3", name: "3 def", letters: "def" },
  { key: "4", name: "4 ghi", letters: "ghi" },
  { key: "5", name: "5 jkl", letters: "jkl" },
  { key: "6", name: "6 mno", letters: "mno" },
  { key: "7", name: "7 pqrs", letters: "pqrs" },
  { key: "8", name: "8 tuv", letters: "tuv" },
  { key: "9", name: "9 wxyz", letters: "wxyz" },
  { key: "*", name: "Star", icon: "M12 5v14M6 8.5l12 7m0-7-12 7" },
  { key: "0", name: "0", letters: "+" },
  { key: "#", name: "Hash", icon: "M10.5 5 8 19m8-14-2.5 14M6 9.5h13m-14 5h13" },
];

export const VOLUME_KEYS: readonly KeyFace[] = [
  { key: "volume-up", name: "Volume up", icon: "M5 12h14M12 5v14" },
  { key: "volume-down", name: "Volume down", icon: "M5 12h14" },
];
