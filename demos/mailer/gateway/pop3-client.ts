import type { Socket } from "node:net";
import {
  failedWith,
  isOneLine,
  LARGEST_MESSAGE,
  MailFailure,
  TOP_LINES,
  type FailureKind,
  type ListedMessage,
  type Server,
} from "../protocol.js";
import { createReplyReader } from "./pop3-replies.js";
import { openSocket, startTls, waitFor, type ConnectOptions } from "./sockets.js";

export interface Pop3Session {
  list(): Promise<ListedMessage[]>;
  /** The message's own bytes. After a failure of the kind "too-large" or "refused", the session goes on. */
  retrieve(number: number): Promise<Buffer>;
  /** The header and first lines, or from a server without TOP the whole message. */
  top(number: number): Promise<Buffer>;
  /** Deletes these messages and signs off. The server deletes nothing unless the final QUIT reaches it. */
  quit(remove?: readonly number[]): Promise<void>;
  /** Hangs up, which deletes nothing. */
  close(): void;
}

async function nextChunk(socket: Socket, options: ConnectOptions): Promise<Buffer> {
  for (;;) {
    const chunk = socket.read() as Buffer | null;
    if (chunk) return chunk;
    await waitFor(socket, "readable", options);
  }
}

/** RFC 2449 and RFC 3206 give codes to the refusals that are no fault of the user's. */
function refusal(reply: string, kind: FailureKind): MailFailure {
  if (!/^-ERR/i.test(reply)) return new MailFailure("protocol", reply);
  const words = reply.slice("-ERR".length).trim();
  return new MailFailure(/^\[(IN-USE|LOGIN-DELAY|SYS\/TEMP)/i.test(words) ? "busy" : kind, words);
}

/** A server must add a line break to a message that lacks a final one. The listed size shows whether it did. */
const withoutAddedEnd = (bytes: Buffer, size: number | undefined): Buffer =>
  size && bytes.length === size + 2 && bytes.toString("latin1", size) === "\r\n"
    ? bytes.subarray(0, size)
    : bytes;

/** Signs in to a POP3 server (RFC 1939), with STLS (RFC 2595) or implicit TLS if it says so. */
export async function openPop3(server: Server, options: ConnectOptions = {}): Promise<Pop3Session> {
  if (!isOneLine(server.user + server.password))
    throw new MailFailure("invalid", "The user name or password has a line break.");
  let socket = await openSocket(server, options);
  const replies = createReplyReader(() => nextChunk(socket, options));
  const close = () => void socket.destroy();

  async function expectOk(ifRefused: FailureKind): Promise<void> {
    const reply = await replies.line();
    if (!/^\+OK/i.test(reply)) throw refusal(reply, ifRefused);
  }

  /** Unexpected bytes must fail the session, or they would be read as the next reply, even after TLS has started. */
  function checkInStep(): void {
    if (replies.hasMore()) throw new MailFailure("protocol");
  }

  function ask(command: string, ifRefused: FailureKind = "refused"): Promise<void> {
    checkInStep();
    socket.write(`${command}\r\n`);
    return expectOk(ifRefused);
  }

  async function listing(command: string, ifRefused?: FailureKind): Promise<Map<number, string>> {
    await ask(command, ifRefused);
    const block = await replies.block(LARGEST_MESSAGE);
    if (!block) throw new MailFailure("protocol");
    const lines = block
      .toString("latin1")
      .split("\n")
      .filter((line) => line.trim());
    return new Map(
      lines.map((line) => {
        const [, number, value] = /^\s*(\d+)\s+(\S.*)/.exec(line) ?? [];
        if (!value) throw new MailFailure("protocol", line);
        return [Number(number), value.trim()];
      }),
    );
  }

  try {
    await expectOk("refused");
    if (server.security === "starttls") {
      await ask("STLS", "no-starttls");
      checkInStep();
      socket = await startTls(socket, server, options);
    }
    await ask(`USER ${server.user}`, "login");
    await ask(`PASS ${server.password}`, "login");
  } catch (error) {
    close();
    throw error;
  }

  async function message(command: string): Promise<Buffer> {
    await ask(command);
    const bytes = await replies.block(LARGEST_MESSAGE);
    if (!bytes) throw new MailFailure("too-large");
    checkInStep();
    return bytes;
  }

  let listed: ListedMessage[] = [];
  return {
    async list() {
      const uids = await listing("UIDL", "no-uidl");
      listed = [...(await listing("LIST"))].map(([number, size]) => {
        const uid = uids.get(number);
        if (!uid || !/^\d/.test(size))
          throw new MailFailure("protocol", `Message ${number} is badly listed.`);
        return { number, uid, size: parseInt(size, 10) };
      });
      return listed;
    },
    retrieve: async (number) =>
      withoutAddedEnd(await message(`RETR ${number}`), listed.find((each) => each.number === number)?.size),
    top: (number) =>
      message(`TOP ${number} ${TOP_LINES}`).catch((error: unknown) => {
        if (failedWith(error, "refused")) return message(`RETR ${number}`);
        throw error;
      }),
    async quit(remove = []) {
      try {
        for (const number of remove) await ask(`DELE ${number}`);
        await ask("QUIT");
      } finally {
        close();
      }
    },
    close,
  };
}
