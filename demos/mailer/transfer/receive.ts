import { failedWith, LARGEST_MESSAGE, MailFailure, type Destination, type Listed } from "../protocol.js";
import type { Inbox } from "../store/inbox.js";
import { marksTop, type Mark } from "../store/marks.js";
import type { Gateway } from "./gateway-client.js";

export interface ReceiveOptions {
  readonly server: Destination;
  readonly deleteAfter: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Receipt {
  received: number;
  /** Left on the server, as are those that it refused to give. */
  tooLarge: number;
  refused: number;
  /** What ended it early. What had been received by then is kept. */
  error?: unknown;
}

interface Offered {
  readonly listed: Listed;
  readonly marks: readonly Mark[];
}

/**
 * Leaves out what has come before under the same uid and size. Some servers give even those to a new message. New
 * mail is listed last, so the last of them are compared with their marks, back to one that is truly old.
 */
async function withoutOld(all: readonly Offered[], topOf: (listed: Listed) => Promise<Uint8Array>) {
  const old = new Set(all.filter(({ listed, marks }) => marks.some(({ size }) => size === listed.size)));
  for (const each of [...old].reverse()) {
    const top = await topOf(each.listed).catch((error: unknown) => {
      if (!failedWith(error, "too-large", "refused")) throw error;
    });
    if (top && (await marksTop(each.marks, each.listed, top))) break;
    old.delete(each);
  }
  return all.filter((each) => !old.has(each));
}

/** Fetches what is new. The server is told to delete only what storage has confirmed. It never rejects. */
export async function receive(gateway: Gateway, inbox: Inbox, options: ReceiveOptions): Promise<Receipt> {
  const { server, deleteAfter, signal } = options;
  const receipt: Receipt = { received: 0, tooLarge: 0, refused: 0 };
  // After QUIT, Gmail never offers again what it has given, so a session that gave more than was stored has none.
  let hangUp: (() => Promise<unknown>) | undefined;
  try {
    const { session, messages } = await gateway.open(server, signal);
    hangUp = () => gateway.hangUp(session).catch(() => undefined);
    const marksOf = await inbox.findMarks();
    const all = await Promise.all(
      messages.map(async (listed) => ({ listed, marks: await marksOf(listed.uid) })),
    );
    // Nothing is deleted on the word of its uid: it is fetched, and compared whole.
    const wanted = deleteAfter
      ? all
      : await withoutOld(all, ({ number }) => gateway.top(session, number, signal));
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
    // With nothing to delete, all is done, however the server takes its leave.
    else await (isAllStored ? gateway.close(session, [], signal).catch(() => undefined) : hangUp());
  } catch (error) {
    receipt.error = error;
    void hangUp?.();
  }
  return receipt;
}
