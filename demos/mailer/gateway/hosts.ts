import { isIPv4 } from "node:net";
import { isHost, isPort, MailFailure, type Server } from "../protocol.js";

export interface NamedHost {
  readonly host: string;
  /** If it is left out, every port is allowed. */
  readonly port: number | undefined;
}

export function isLoopback(host: string): boolean {
  const address = host.replace(/^::ffff:/, "");
  return host === "localhost" || host === "::1" || (isIPv4(address) && address.startsWith("127."));
}

/** The parts of "example.com:995" or "[::1]". The host is empty if the text has neither form. */
export function splitHost(text: string): { host: string; port: string | undefined } {
  const [, bracketed, bare, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(text) ?? [];
  return { host: (bracketed ?? bare ?? "").toLowerCase(), port };
}

/** Reads a list such as "pop.example.com:995, smtp.example.com, [::1]". */
export function readHosts(list: string): NamedHost[] {
  const entries = list.split(/[\s,]+/).filter(Boolean);
  return entries.map((entry) => {
    const { host, port } = splitHost(entry);
    if (isHost(host) && (!port || isPort(Number(port))))
      return { host, port: port ? Number(port) : undefined };
    throw new Error(
      `MAIL_HOSTS has "${entry}". Give hosts, with or without a port: pop.example.com:995,smtp.example.com`,
    );
  });
}

/** Throws unless the gateway may connect to this server in this way. */
export function checkAllowed(server: Server, named: readonly NamedHost[]): void {
  const ports = named.filter(({ host }) => host === server.host).map(({ port = server.port }) => port);
  if (ports.length === 0) throw new MailFailure("host-not-named");
  if (!ports.includes(server.port)) throw new MailFailure("port-not-named", `Allowed: ${ports.join(", ")}`);
  if (server.security === "none" && !isLoopback(server.host)) throw new MailFailure("tls-required");
}
