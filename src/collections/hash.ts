import { describeKey } from "./base-map.js";

const TWO_TO_THE_32 = 0x1_0000_0000;

/** MurmurHash3's finalizer. Without it, keys that differ only in their high bits would share a slot. */
function scatter(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** FNV-1a, over UTF-16 code units. */
function fold(text: string): number {
  let bits = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) bits = Math.imul(bits ^ text.charCodeAt(at), 0x01000193);
  return bits;
}

/** 32 well-spread bits for a string or a safe integer. Throws for any other key. */
export function hash(key: string | number): number {
  if (typeof key === "string") return scatter(fold(key));
  if (Number.isSafeInteger(key)) return scatter(key ^ scatter(Math.floor(key / TWO_TO_THE_32)));
  throw new TypeError(`FlatHashMap got the key ${describeKey(key)}. Give a string or a safe integer.`);
}
