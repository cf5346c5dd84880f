import {
  failedWith,
  LARGEST_MESSAGE,
  MailFailure,
  type Destination,
  type ListedMessage,
} from "../protocol.js";
import type { Inbox } from "../store/inbox.js";
import { hasMarkForTop, type Mark } from "../store/marks.js";
import type { Gateway } from "./gateway-client.js";

interface ReceiveOptions {
  readonly server: Destination;
  readonly deleteAfter: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ReceiveResult {
  received: number;
  /** How many messages were too large. They stay on the server, as do the refused ones. */
  tooLarge: number;
  refused: number;
  /** The error that ended the transfer early. Messages received before it are kept. */
  error?: unknown;
}

interface Offered {
  readonly listed: ListedMessage;
  readonly marks: readonly Mark[];
}

/**
 * Removes the messages that were received before, going by uid and size. Some servers reuse both for a new message.
 * New mail is listed last, so the matches are checked by content from the end, until one proves to be old.
 */
async function withoutReceived(
  all: readonly Offered[],
  topOf: (listed: ListedMessage) => Promise<Uint8Array>,
) {
  const old = new Set(all.filter(({ listed, marks }) => marks.some(({ size }) => size === listed.size)));
  for (const each of [...old].reverse()) {
    const top = await topOf(each.listed).catch((error: unknown) => {
      if (!failedWith(error, "too-large", "refused")) throw error;
    });
    if (top && (await hasMarkForTop(each.marks, each.listed, top))) break;
    old.delete(each);
  }
  return all.filter((each) => !old.has(each));
}

/** Fetches what is new. The server is told to delete only what storage has confirmed. It never rejects. */
export async function receive(
  gateway: Gateway,
  inbox: Inbox,
  options: ReceiveOptions,
): Promise<ReceiveResult> {
  const { server, deleteAfter, signal } = options;
  const receipt: ReceiveResult = { received: 0, tooLarge: 0, refused: 0 };
  // After QUIT, Gmail never offers a fetched message again. So if one was fetched but not stored, we hang up without
  // QUIT.
  let hangUp: (() => Promise<unknown>) | undefined;
  try {
    const { session, messages } = await gateway.open(server, signal);
    hangUp = () => gateway.hangUp(session).catch(() => undefined);
    const marksOf = await inbox.findMarks();
    const all = await Promise.all(
      messages.map(async (listed) => ({ listed, marks: await marksOf(listed.uid) })),
    );
    // A uid is not proof enough to delete a message, so each one is fetched and compared in full.
    const wanted = deleteAfter
      ? all
      : await withoutReceived(all, ({ number }) => gateway.top(session, number, signal));
    const stored: number[] = [];
    let isAllStored = true;
    for (const [done, { listed, marks }] of wanted.entries()) {
      if (signal?.aborted) throw new MailFailure("cancelled");
      options.onProgress?.(done, wanted.length);
      if (listed.size > LARGEST_MESSAGE) {
        receipt.tooLarge += 1;
        continue;
      }
      try {
        const bytes = await gateway.retrieve(session, listed.number, signal);
        if (await inbox.add(bytes, listed, marks)) receipt.received += 1;
        stored.push(listed.number);
      } catch (error) {
        if (!failedWith(error, "too-large", "refused")) throw error;
        receipt[error.kind === "refused" ? "refused" : "tooLarge"] += 1;
        isAllStored &&= error.kind === "refused";
      }
    }
    if (deleteAfter && stored.length > 0) await gateway.close(session, stored, signal);
    // With nothing to delete, a failure to sign off does not matter.
    else await (isAllStored ? gateway.close(session, [], signal).catch(() => undefined) : hangUp());
  } catch (error) {
    receipt.error = error;
    void hangUp?.();
  }
  return receipt;
}
