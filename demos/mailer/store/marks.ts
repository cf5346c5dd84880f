import type { AppletStorage, StorageChanges } from "solid-responder";
import { readMessage, type Message } from "../message/index.js";
import type { ListedMessage } from "../protocol.js";
import { fingerprintOf } from "./fingerprint.js";

const PREFIX = "seen/";
const VERSION = 2;

/**
 * A mark records that a message was received under a uid. It stays when the message is deleted, so that the message
 * is not fetched again. It names no account, because one mailbox can be spelled in many ways.
 */
export interface Mark {
  readonly key: string;
  readonly version?: number;
  readonly size?: number;
  /** Version 1 has the Message-ID, the text's length and the number of attachments, or nothing without an id. */
  readonly fingerprint?: string;
}

/** Version 1 put the size after a uid that had been used before. */
const uidIn = (key: string) => key.slice(key.indexOf("/", PREFIX.length) + 1).replace(/ \d+$/, "");

/** Resolves to a function that reads the marks of one uid. */
export async function findMarks(storage: AppletStorage): Promise<(uid: string) => Promise<Mark[]>> {
  const keys = new Map<string, string[]>();
  for (const key of await storage.keys(PREFIX)) keys.set(uidIn(key), [...(keys.get(uidIn(key)) ?? []), key]);
  const read = async (key: string) => ({ ...((await storage.get(key)) as object), key });
  return (uid) => Promise.all((keys.get(uid.replace(/ \d+$/, "")) ?? []).map(read));
}

/**
 * Whether a version 1 mark is for this message. Its text length is trusted last, because that version may have
 * decoded the text differently.
 */
function matchesVersion1(
  { version, size, fingerprint = "" }: Mark,
  listed: ListedMessage,
  message: Message | undefined,
) {
  if (version !== 1) return false;
  const id = message?.messageId ?? "";
  if (size === listed.size) return fingerprint.split(" ")[0] === id;
  return fingerprint === (message && `${id} ${message.text.length} ${message.attachments.length}`);
}

/** Whether one of the marks is for the message that starts with the bytes in `top`. */
export async function hasMarkForTop(
  marks: readonly Mark[],
  listed: ListedMessage,
  top: Uint8Array,
): Promise<boolean> {
  const start = `${PREFIX}${fingerprintOf(top).top}.`;
  const sized = marks.filter(({ size }) => size === listed.size);
  if (sized.some(({ key }) => key.startsWith(start))) return true;
  const message = await readMessage(top).catch(() => undefined);
  return sized.some((mark) => matchesVersion1(mark, listed, message));
}

/**
 * Returns the storage changes that mark a message, replacing its older marks. For a new message, the write is refused
 * if another tab stored it first.
 */
export function changesToMark(
  marks: readonly Mark[],
  listed: ListedMessage,
  bytes: Uint8Array,
  message: Message | undefined,
): { isNew: boolean; changes: StorageChanges } {
  const key = `${PREFIX}${fingerprintOf(bytes).whole}/${listed.uid}`;
  const set = { [key]: { version: VERSION, size: listed.size } };
  const own = marks.filter((mark) => mark.key === key || matchesVersion1(mark, listed, message));
  return own.length > 0
    ? { isNew: false, changes: { set, delete: own.map((mark) => mark.key) } }
    : { isNew: true, changes: { set, expect: { [key]: undefined } } };
}
