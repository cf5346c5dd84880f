import type { AppletStorage, StorageChanges } from "solid-responder";
import { readMessage, type Message } from "../message/index.js";
import type { Listed } from "../protocol.js";
import { fingerprintOf } from "./fingerprint.js";

const PREFIX = "seen/";
const VERSION = 2;

/**
 * Says that a message was received under a uid. It outlives the message, so that that does not come again. It
 * names no account, since one mailbox goes by many spellings.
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

/** Whether a mark of version 1 is for this message. The text may have been decoded otherwise at the time. */
function fitsOld({ version, size, fingerprint = "" }: Mark, listed: Listed, message: Message | undefined) {
  if (version !== 1) return false;
  const id = message?.messageId ?? "";
  if (size === listed.size) return fingerprint.split(" ")[0] === id;
  return fingerprint === (message && `${id} ${message.text.length} ${message.attachments.length}`);
}

/** Whether one of the marks is for the message that begins so. */
export async function marksTop(marks: readonly Mark[], listed: Listed, top: Uint8Array): Promise<boolean> {
  const start = `${PREFIX}${fingerprintOf(top).top}.`;
  const sized = marks.filter(({ size }) => size === listed.size);
  if (sized.some(({ key }) => key.startsWith(start))) return true;
  const message = await readMessage(top).catch(() => undefined);
  return sized.some((mark) => fitsOld(mark, listed, message));
}

/** The write that marks a message, in place of any mark that it has. For a new one, it fails if another tab was first. */
export function marking(
  marks: readonly Mark[],
  listed: Listed,
  bytes: Uint8Array,
  message: Message | undefined,
): { isNew: boolean; changes: StorageChanges } {
  const key = `${PREFIX}${fingerprintOf(bytes).whole}/${listed.uid}`;
  const set = { [key]: { version: VERSION, size: listed.size } };
  const own = marks.filter((mark) => mark.key === key || fitsOld(mark, listed, message));
  return own.length > 0
    ? { isNew: false, changes: { set, delete: own.map((mark) => mark.key) } }
    : { isNew: true, changes: { set, expect: { [key]: undefined } } };
}
