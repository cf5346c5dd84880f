import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { createSecureContext, TLSSocket } from "node:tls";
import type { Listening, ListenOptions, Mailbox } from "./mailbox.js";

const LONGEST_COMMAND = 1024;
const IDLE_MILLISECONDS = 600_000;

/** Builds a multi-line reply. Each character of the text stands for one byte. */
function block(text: string): string {
  const ended = text === "" || text.endsWith("\n") ? text : `${text}\r\n`;
  return `+OK\r\n${ended.replace(/(^|\n)\./g, "$1..")}.`;
}

/** Returns the commands of a signed-in session, which sees only the messages that existed when it signed in. */
function transaction(mailbox: Mailbox) {
  const all = [...mailbox.messages].map(([uid, bytes], index) => ({
    number: index + 1,
    uid,
    bytes,
    marked: false,
  }));
  type Entry = (typeof all)[number];
  const kept = () => all.filter((entry) => !entry.marked);

  return (verb: string, argument: string): string => {
    function withEntry(answer: (entry: Entry) => string): string {
      const entry = all[Number(argument) - 1];
      return entry && !entry.marked ? answer(entry) : "-ERR No such message";
    }
    const listing = (line: (entry: Entry) => string) =>
      argument ? withEntry((entry) => `+OK ${line(entry)}`) : block(kept().map(line).join("\r\n"));

    switch (verb) {
      case "STAT":
        return `+OK ${kept().length} ${kept().reduce((sum, { bytes }) => sum + bytes.length, 0)}`;
      case "LIST":
        return listing(({ number, bytes }) => `${number} ${bytes.length}`);
      case "UIDL":
        return listing(({ number, uid }) => `${number} ${uid}`);
      case "RETR":
        return withEntry(({ bytes }) => block(bytes.toString("latin1")));
      case "DELE":
        return withEntry((entry) => {
          entry.marked = true;
          return "+OK";
        });
      case "RSET":
        for (const entry of all) entry.marked = false;
        return "+OK";
      case "QUIT":
        for (const { uid, marked } of all) if (marked) mailbox.messages.delete(uid);
        return "+OK";
      default:
        return verb === "NOOP" ? "+OK" : "-ERR Unknown command";
    }
  };
}

function converse(first: Socket, mailbox: Mailbox, { certificate, implicitTls }: ListenOptions): void {
  let socket = first;
  let held = "";
  let user: string | undefined;
  let signedIn: ReturnType<typeof transaction> | undefined;
  const offersTls = () => Boolean(certificate) && socket === first && !signedIn;
  const say = (reply: string) => socket.write(`${reply}\r\n`, "latin1");

  function listen(): void {
    socket.on("data", read).on("error", () => first.destroy());
    socket.setTimeout(IDLE_MILLISECONDS, () => first.destroy());
  }

  function startTls(): void {
    first.off("data", read).setTimeout(0);
    held = "";
    socket = new TLSSocket(first, { isServer: true, secureContext: createSecureContext(certificate) });
    listen();
  }

  function answer(verb: string, argument: string): string {
    if (verb === "CAPA") return block(`USER\r\nUIDL\r\n${offersTls() ? "STLS" : ""}`);
    if (signedIn) return signedIn(verb, argument);
    if (verb === "USER") user = argument;
    if (verb === "USER" || verb === "QUIT") return "+OK";
    if (verb !== "PASS") return "-ERR Not possible now";
    if (user !== mailbox.user || argument !== mailbox.password) return "-ERR Wrong user name or password";
    signedIn = transaction(mailbox);
    return "+OK";
  }

  function read(chunk: Buffer): void {
    const lines = (held + chunk.toString("latin1")).split("\r\n");
    held = lines.pop() ?? "";
    if (held.length > LONGEST_COMMAND) return void first.destroy();
    for (const line of lines) {
      const [word = "", ...rest] = Buffer.from(line, "latin1").toString().split(" ");
      const verb = word.toUpperCase();
      if (verb === "STLS" && offersTls()) {
        say("+OK");
        return startTls();
      }
      say(answer(verb, rest.join(" ")));
      if (verb === "QUIT") return void socket.off("data", read).end();
    }
  }

  listen();
  if (implicitTls) startTls();
  say("+OK Ready");
}

/** A small POP3 server (RFC 1939) on a free loopback port. */
export async function listenPop3(mailbox: Mailbox, options: ListenOptions = {}): Promise<Listening> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on("close", () => sockets.delete(socket)));
    converse(socket, mailbox, options);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), "close");
    },
  };
}
