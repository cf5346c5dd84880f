import { connect, isIP, type Socket } from "node:net";
import { connect as connectTls, type ConnectionOptions } from "node:tls";
import { MailFailure, type Server } from "../protocol.js";
import { isLoopback } from "./hosts.js";

export interface ConnectOptions {
  /** The milliseconds for which a server may be silent. Default: 30,000. */
  readonly timeout?: number;
  /** The authorities to trust. Default: Node's. */
  readonly ca?: string;
  /** Ends the connection. */
  readonly signal?: AbortSignal;
}

export const timeoutOf = (options: ConnectOptions): number => options.timeout ?? 30_000;

export const tlsOptions = ({ host }: Server, { ca }: ConnectOptions): ConnectionOptions => ({
  host,
  servername: isIP(host) ? undefined : host,
  ca,
  // This is set explicitly, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
  rejectUnauthorized: true,
});

/** What a socket's error means to the user. nodemailer replaces the codes, so the messages count too. */
export function socketFailure(error: unknown): MailFailure {
  if (error instanceof MailFailure) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (/SSL routines/.test(message)) return new MailFailure("handshake");
  if (/certificate/i.test(message)) return new MailFailure("certificate", message.replace(/[:;] .*/s, ""));
  if (/^(ENOTFOUND|EAI_)/.test(code)) return new MailFailure("unknown-host");
  if (/^E(CONNREFUSED|HOSTUNREACH|NETUNREACH|ADDRNOTAVAIL)$/.test(code))
    return new MailFailure("unreachable");
  return new MailFailure(code === "ETIMEDOUT" ? "timeout" : "cut");
}

/** Waits for one of a socket's events, unless it fails, closes or stays silent first. */
export function waitFor(socket: Socket, event: string, options: ConnectOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = () => settle(() => reject(socketFailure(socket.errored ?? new MailFailure("cut"))));
    const succeed = () => settle(resolve);
    const timer = setTimeout(() => socket.destroy(new MailFailure("timeout")), timeoutOf(options));
    function settle(answer: () => void): void {
      clearTimeout(timer);
      socket.off(event, succeed).off("close", fail);
      answer();
    }
    socket.on(event, succeed).on("close", fail);
    if (socket.destroyed) fail();
  });
}

async function opened(socket: Socket, event: string, options: ConnectOptions): Promise<Socket> {
  const { signal } = options;
  const cancel = () => socket.destroy(new MailFailure("cancelled"));
  // Whoever waits on the socket next finds the error in `errored`.
  socket.on("error", () => undefined).on("close", () => signal?.removeEventListener("abort", cancel));
  signal?.addEventListener("abort", cancel);
  if (signal?.aborted) cancel();
  await waitFor(socket, event, options);
  return socket;
}

export const startTls = (socket: Socket, server: Server, options: ConnectOptions): Promise<Socket> =>
  opened(connectTls({ ...tlsOptions(server, options), socket }), "secureConnect", options);

/** Connects, and shakes hands at once if the server has implicit TLS. */
export async function openSocket(server: Server, options: ConnectOptions): Promise<Socket> {
  const socket = await opened(
    connect({ host: server.host, port: server.port, noDelay: true }),
    "connect",
    options,
  );
  // "localhost" is only a name, and may lead elsewhere.
  if (server.security === "none" && !isLoopback(socket.remoteAddress ?? "127.0.0.1")) {
    socket.destroy();
    throw new MailFailure("tls-required");
  }
  return server.security === "tls" ? startTls(socket, server, options) : socket;
}
