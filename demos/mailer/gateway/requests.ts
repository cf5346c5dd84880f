import type { IncomingMessage } from "node:http";
import {
  isHost,
  isPort,
  LARGEST_REQUEST,
  MailFailure,
  SECURITIES,
  type Letter,
  type Server,
} from "../protocol.js";
import { isLoopback, splitHost } from "./hosts.js";

export type Fields = Readonly<Record<string, unknown>>;

/** Throws unless the request comes from a page that this server has served to this machine. */
export function checkCaller({ headers, socket }: Pick<IncomingMessage, "headers" | "socket">): void {
  if (!isLoopback(socket.remoteAddress ?? ""))
    throw new MailFailure("forbidden", "The caller is on another machine.");
  // Another site's name can be made to resolve to this machine, and its pages then have a matching Origin.
  if (!isLoopback(splitHost(headers.host ?? "").host))
    throw new MailFailure("forbidden", "The Host is not loopback.");
  if (headers.origin?.replace(/^https?:\/\//, "") !== headers.host)
    throw new MailFailure("forbidden", "The Origin is not the gateway's own.");
}

const invalid = (name: string, kind: string) => new MailFailure("invalid", `"${name}" must be ${kind}.`);

function fieldsOf(value: unknown, name: string): Fields {
  if (typeof value === "object" && value !== null) return value as Fields;
  throw invalid(name, "an object");
}

export async function readFields(request: IncomingMessage): Promise<Fields> {
  if (request.method !== "POST" || !/^application\/json\b/.test(request.headers["content-type"] ?? ""))
    throw new MailFailure("invalid", "The gateway takes JSON, by POST.");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LARGEST_REQUEST) throw new MailFailure("too-large");
    chunks.push(chunk);
  }
  try {
    return fieldsOf(JSON.parse(Buffer.concat(chunks).toString()), "body");
  } catch {
    // The parser's own message would quote the body, with its password.
    throw invalid("body", "a JSON object");
  }
}

export function asText(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  throw invalid(name, "text");
}

export function asCount(value: unknown, name: string): number {
  if (typeof value === "number" && Number.isSafeInteger(value) && value > 0) return value;
  throw invalid(name, "a whole number above 0");
}

export function asList<Item>(
  value: unknown,
  name: string,
  asItem: (item: unknown, name: string) => Item,
): Item[] {
  if (Array.isArray(value)) return value.map((item) => asItem(item, name));
  throw invalid(name, "a list");
}

export function asServer(value: unknown): Server {
  const fields = fieldsOf(value, "server");
  const host = asText(fields["host"], "host").toLowerCase();
  const port = asCount(fields["port"], "port");
  const security = SECURITIES.find((each) => each === fields["security"]);
  if (!isHost(host)) throw invalid("host", "a name or an IP address");
  if (!isPort(port)) throw invalid("port", "65535 at most");
  if (!security) throw invalid("security", SECURITIES.join(" or "));
  return {
    host,
    port,
    security,
    user: asText(fields["user"], "user"),
    password: asText(fields["password"], "password"),
  };
}

export function asLetter(value: unknown): Letter {
  const fields = fieldsOf(value, "letter");
  const text = (name: string) => asText(fields[name], name);
  const texts = (name: string) => asList(fields[name], name, asText);
  return {
    id: text("id"),
    from: text("from"),
    to: texts("to"),
    subject: text("subject"),
    text: text("text"),
    references: texts("references"),
  };
}
