import { crc32 } from "@exodus/bytes/crc.js";
import { fromBinary, toBinary } from "../message/binary.js";
import { headOf } from "../message/source.js";
import { TOP_LINES } from "../protocol.js";

/** A server may add or change other fields, such as Status, while it holds a message. */
const STABLE_FIELD = /^(?:received|message-id|date|from|to|cc|subject):.*(?:\r?\n[ \t].*)*/gim;
const LONGEST_TOP = 8192;
const SPACES = [9, 10, 13, 32];

const checksum = (bytes: Uint8Array) => crc32(bytes).toString(36);

/**
 * Tells a message from another that a server gave the same id. `top` is the same for the whole message and for
 * what POP3's TOP gives of it. Both come from the bytes, so that no change to the parser alters them.
 */
export function fingerprintOf(bytes: Uint8Array): { top: string; whole: string } {
  const head = headOf(bytes);
  let end = bytes.length;
  while (end > head.length && SPACES.includes(bytes[end - 1] ?? 0)) end -= 1;
  const body = bytes.subarray(head.length, end);
  // Only half of the lines are used, because servers differ in how they count them.
  const lines = toBinary(body.subarray(0, LONGEST_TOP)).split("\n", TOP_LINES / 2);
  const top = checksum(fromBinary([...(head.match(STABLE_FIELD) ?? []), ...lines].join("\n").trimEnd()));
  return { top, whole: `${top}.${checksum(body)}` };
}
