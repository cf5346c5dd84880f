import type { KeyCodes } from "./key-codes.js";
import type { TouchOptions } from "./touch.js";

export interface InputOptions {
  /** Such as `/dev/input/event0`. A pipe or an ordinary file may stand in for it. Default: every suitable device that no other entry names. */
  path?: string;
  /** Keys by the kernel's codes, laid over the default ones. Default: none. */
  keyCodes?: KeyCodes;
  /** Swaps the two directions of an encoder or a wheel. Default: false. */
  reverse?: boolean;
  /** Corrects a touch panel that is swapped, mirrored or off at its edges. Default: it lies as the display does. */
  touch?: TouchOptions;
  /** The bytes of one record. Default: 24 in a 64-bit Node, 16 in a 32-bit one. */
  recordSize?: 16 | 24;
}
