import { batch, createSignal, untrack } from "solid-js";
import type { AppletStorage, StoredValue } from "solid-responder";
import { LinkedHashMap } from "solid-responder/collections";
import { readMessage, type Message } from "../message/index.js";
import { nameOf } from "../message/reply.js";
import type { ListedMessage } from "../protocol.js";
import { findMarks, changesToMark, type Mark } from "./marks.js";

const VERSION = 1;
const LONGEST_FIELD = 200;

/** What a row shows, so that a list never parses a message. */
export interface Summary {
  readonly from: string;
  readonly subject: string;
  /** Milliseconds since 1970, or null if the record cannot be read. */
  readonly date: number | null;
  readonly attachments: number;
}

function summarise(message: Message | undefined): Summary {
  return {
    from: nameOf(message?.from).slice(0, LONGEST_FIELD),
    subject: message?.subject.slice(0, LONGEST_FIELD) ?? "Unreadable message",
    date: message?.date?.getTime() ?? Date.now(),
    attachments: message?.attachments.length ?? 0,
  };
}

function knownFields(stored: StoredValue | undefined): Record<string, unknown> {
  const fields = (stored ?? {}) as Record<string, unknown>;
  if (Number(fields["version"]) > VERSION) throw new Error("This message is from a newer version.");
  return fields;
}

function checkedSummary(stored: StoredValue | undefined): Summary {
  const { from, subject, date, attachments } = knownFields(stored);
  if (typeof from === "string" && typeof subject === "string" && typeof date === "number")
    return { from, subject, date, attachments: Number(attachments) };
  throw new Error("This message is damaged.");
}

/** The received mail. Starting reads only keys, and a summary is read when it is first asked for. */
export function createInbox(storage: AppletStorage) {
  const [ids, setIds] = createSignal<readonly string[]>([]);
  const [ready, setReady] = createSignal(false);
  const [problem, setProblem] = createSignal<string>();
  const unread = new LinkedHashMap<string, true>();
  const summaries = new LinkedHashMap<string, Summary>();
  const asked = new Set<string>();
  let lastArrival = 0;

  const idsUnder = async (prefix: string) =>
    (await storage.keys(prefix)).map((key) => key.slice(prefix.length));

  /** Lists the stored mail, including what another tab has received or deleted. */
  async function load(): Promise<void> {
    try {
      const [all, marked] = await Promise.all([idsUnder("mail/"), idsUnder("unread/")]);
      lastArrival = Math.max(lastArrival, parseInt(all.at(-1) ?? "", 10) || 0);
      batch(() => {
        setIds(all.reverse());
        unread.clear();
        for (const id of marked) unread.set(id, true);
        setProblem();
      });
    } catch (error) {
      setProblem((error as Error).message);
    }
    setReady(true);
  }

  function prefetch(id: string): void {
    if (asked.has(id)) return;
    asked.add(id);
    void storage
      .get(`mail/${id}`)
      .then(checkedSummary)
      .catch((error: unknown) => ({
        from: "",
        subject: (error as Error).message,
        date: null,
        attachments: 0,
      }))
      .then((summary) => summaries.set(id, summary));
  }

  return {
    /** The ids of the messages, newest arrival first. */
    ids,
    ready,
    /** Why the mail could not be listed. */
    problem,
    load,
    prefetch,
    unreadCount: () => unread.size,
    isUnread: (id: string) => unread.has(id),

    summaryOf(id: string): Summary | undefined {
      prefetch(id);
      return summaries.get(id);
    },

    async bytesOf(id: string): Promise<Uint8Array> {
      const [, bytes] = await Promise.all([
        storage.get(`mail/${id}`).then(knownFields),
        storage.get(`raw/${id}`),
      ]);
      if (ArrayBuffer.isView(bytes)) return bytes;
      throw new Error("This message is damaged, or was deleted in another tab.");
    },

    findMarks: () => findMarks(storage),

    /** Stores a message and its mark in one write. Resolves to false if the message was received before. */
    async add(bytes: Uint8Array, listed: ListedMessage, marks: readonly Mark[] = []): Promise<boolean> {
      // What cannot be parsed is kept all the same, and can be saved as a file.
      const message = await readMessage(bytes).catch(() => undefined);
      const { isNew, changes } = changesToMark(marks, listed, bytes, message);
      if (!isNew) return storage.write(changes).then(() => false);
      const summary = summarise(message);
      lastArrival = Math.max(Date.now(), lastArrival + 1);
      const id = `${String(lastArrival).padStart(15, "0")}-${Math.random().toString(36).slice(2, 8)}`;
      const isFirst = await storage.write({
        ...changes,
        set: {
          ...changes.set,
          [`mail/${id}`]: { version: VERSION, ...summary },
          [`raw/${id}`]: bytes,
          [`unread/${id}`]: { version: VERSION },
        },
      });
      if (!isFirst) return false;
      asked.add(id);
      batch(() => {
        summaries.set(id, summary);
        unread.set(id, true);
        setIds((all) => [id, ...all]);
      });
      return true;
    },

    async setUnread(id: string, isUnread: boolean): Promise<void> {
      if (untrack(() => unread.has(id)) === isUnread) return;
      const key = `unread/${id}`;
      await storage.write(isUnread ? { set: { [key]: { version: VERSION } } } : { delete: [key] });
      if (isUnread) unread.set(id, true);
      else unread.delete(id);
    },

    async remove(id: string): Promise<void> {
      await storage.write({ delete: [`mail/${id}`, `raw/${id}`, `unread/${id}`] });
      batch(() => {
        unread.delete(id);
        setIds((all) => all.filter((each) => each !== id));
      });
    },
  };
}

export type Inbox = ReturnType<typeof createInbox>;
