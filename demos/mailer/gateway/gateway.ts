import type { IncomingMessage, ServerResponse } from "node:http";
import { MailFailure, type FailureKind, type Server } from "../protocol.js";
import { startBuiltIn, type BuiltIn } from "./built-in/index.js";
import { checkAllowed, type NamedHost } from "./hosts.js";
import { openPop3 } from "./pop3-client.js";
import {
  asCount,
  asLetter,
  asList,
  asServer,
  asText,
  checkCaller,
  readFields,
  type Fields,
} from "./requests.js";
import { createSessions } from "./sessions.js";
import { sendLetter } from "./smtp-client.js";
import type { ConnectOptions } from "./sockets.js";

interface GatewayOptions extends Omit<ConnectOptions, "signal"> {
  /** The only hosts that the gateway may connect to, besides its built-in mailbox. */
  readonly hosts: readonly NamedHost[];
}

type Route = (fields: Fields, signal: AbortSignal) => Promise<object>;

const STATUSES: Partial<Record<FailureKind, number>> = {
  invalid: 400,
  forbidden: 403,
  "host-not-named": 403,
  "port-not-named": 403,
  "tls-required": 403,
  "too-large": 413,
};
const LONGEST_DETAIL = 200;

function reply(response: ServerResponse, status: number, body: object): void {
  const isBytes = body instanceof Uint8Array;
  response.writeHead(status, {
    "content-type": isBytes ? "application/octet-stream" : "application/json",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
  response.end(isBytes ? body : JSON.stringify(body));
}

const shortened = (words: string) => words.replace(/\s+/g, " ").slice(0, LONGEST_DETAIL);

/** A server may quote the command that it refuses. */
function withoutPassword({ user, password }: Server, words: string): string {
  if (!password) return words;
  // SMTP's AUTH PLAIN and AUTH LOGIN send it in base64.
  const forms = [`\0${user}\0${password}`, password].map((text) => Buffer.from(text).toString("base64"));
  return [...forms, password].reduce((text, form) => text.replaceAll(form, "…"), words);
}

const hidingPassword = <Result>(server: Server, work: Promise<Result>): Promise<Result> =>
  work.catch((error: unknown) => {
    throw error instanceof MailFailure
      ? new MailFailure(error.kind, withoutPassword(server, error.detail))
      : error;
  });

/** Speaks SMTP and POP3 for a page, which cannot open sockets. It opens no port until its own mailbox is used. */
export function createGateway(options: GatewayOptions) {
  const sessions = createSessions();
  let builtIn: Promise<BuiltIn> | undefined;

  async function serverOf(fields: Fields, protocol: "pop3" | "smtp"): Promise<Server> {
    if (fields["server"] === "built-in") return (await (builtIn ??= startBuiltIn()))[protocol];
    const server = asServer(fields["server"]);
    checkAllowed(server, options.hosts);
    return server;
  }

  const fetching =
    (method: "retrieve" | "top"): Route =>
    (fields, signal) => {
      const number = asCount(fields["number"], "number");
      return sessions.use(asText(fields["session"], "session"), signal, (pop3) => pop3[method](number));
    };

  const routes: Record<string, Route> = {
    async "/send"(fields, signal) {
      const letter = asLetter(fields["letter"]);
      const server = await serverOf(fields, "smtp");
      const refusals = await hidingPassword(server, sendLetter(server, letter, { ...options, signal }));
      return {
        rejected: refusals.map(({ address }) => address),
        reasons: refusals.map(({ reason }) => shortened(withoutPassword(server, reason))),
      };
    },
    async "/open"(fields, signal) {
      const server = await serverOf(fields, "pop3");
      const account = JSON.stringify(server);
      sessions.endThoseOf(account);
      const session = sessions.add(
        account,
        await hidingPassword(server, openPop3(server, { ...options, signal })),
      );
      try {
        return { session, messages: await sessions.use(session, signal, (pop3) => pop3.list()) };
      } catch (error) {
        sessions.end(session);
        throw error;
      }
    },
    "/retrieve": fetching("retrieve"),
    "/top": fetching("top"),
    "/hang-up"(fields) {
      sessions.end(asText(fields["session"], "session"));
      return Promise.resolve({});
    },
    async "/close"(fields, signal) {
      const session = asText(fields["session"], "session");
      const remove = asList(fields["remove"], "remove", asCount);
      await sessions.use(session, signal, (pop3) => pop3.quit(remove)).finally(() => sessions.end(session));
      return {};
    },
  };

  return {
    /** Answers a request whose `url` is one of the routes. It never rejects, and logs nothing. */
    async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
      const dropped = new AbortController();
      response.on("close", () => response.writableEnded || dropped.abort());
      try {
        checkCaller(request);
        const route = Object.entries(routes).find(([path]) => path === request.url)?.[1];
        if (!route) throw new MailFailure("invalid", "The gateway has no such route.");
        reply(response, 200, await route(await readFields(request), dropped.signal));
      } catch (error) {
        const { kind, detail } =
          error instanceof MailFailure ? error : new MailFailure("gateway-lost", String(error));
        request.resume();
        reply(response, STATUSES[kind] ?? 502, { kind, detail: shortened(detail) });
      }
    },

    async close(): Promise<void> {
      sessions.endAll();
      await (await builtIn)?.close();
    },
  };
}
