import { StorageError } from "solid-responder";
import { MailFailure, type Destination, type FailureKind } from "../protocol.js";
import type { Protocol } from "../store/settings.js";
import type { ReceiveResult } from "./receive.js";

export const NO_GATEWAY = "This page has no mail gateway. To send and receive, run npm start in a checkout.";

/** Failures that a change in Setup may fix. */
export const SETUP_FAILURES: FailureKind[] = [
  "login",
  "sender",
  "host-not-named",
  "port-not-named",
  "tls-required",
  "unknown-host",
  "unreachable",
  "timeout",
  "certificate",
  "handshake",
  "no-starttls",
  "protocol",
];

function sentences(server: Destination, protocol: Protocol): Record<FailureKind, string> {
  const name = protocol.toUpperCase();
  const host = server === "built-in" ? "The built-in mailbox" : server.host;
  const port = server === "built-in" ? "" : server.port;
  const checkPort = `Check the ${name} port and security.`;
  return {
    "gateway-lost": "The gateway did not answer. Check that npm start is still running.",
    forbidden: "The gateway serves only its own machine. Open this page at 127.0.0.1.",
    invalid: "Correct this, and try again:",
    "host-not-named": `The gateway may not reach ${host}. Add it to MAIL_HOSTS, and run npm start again.`,
    "port-not-named": `The gateway may not use port ${port} of ${host}. Change the ${name} port, or MAIL_HOSTS.`,
    "tls-required": `${host} is not on this machine. Set the ${name} security to TLS or STARTTLS.`,
    "unknown-host": `${host} was not found. Check the ${name} server's name, and your network.`,
    unreachable: `${host} took no connection. Check the ${name} server and port.`,
    timeout: `${host} did not answer in time. ${checkPort}`,
    cut: "The connection was cut. Try again.",
    certificate: `The certificate of ${host} is not trusted. Check the ${name} server's name, or add its authority to NODE_EXTRA_CA_CERTS.`,
    handshake: `${host} does not speak TLS there. ${checkPort}`,
    "no-starttls": `${host} has no STARTTLS. Set the ${name} security to TLS.`,
    protocol: `${host} did not answer in ${name}. ${checkPort}`,
    login: `${host} refused the login. Check the user name and password.`,
    busy: `${host} is busy. Try again later.`,
    "no-uidl": `${host} cannot tell new mail from old, as it has no UIDL. Use another server.`,
    sender: `${host} refused your address. Check that it belongs to this account.`,
    recipient: `${host} refused the recipient. Check the To field.`,
    refused: `${host} refused. Try again, or ask your provider.`,
    "too-large": "The message is too large. Shorten it.",
    unconfirmed: "The server never confirmed the message, so it may have gone. Ask before you send it again.",
    cancelled: "Cancelled.",
  };
}

/** What went wrong, and what to change. */
export function adviceFor(error: unknown, server: Destination, protocol: Protocol): string {
  if (error instanceof MailFailure)
    return [sentences(server, protocol)[error.kind], error.detail && `“${error.detail}”`]
      .filter(Boolean)
      .join("\n");
  if (error instanceof StorageError && error.kind === "full")
    return "Storage is full. Delete some messages, and receive again. The rest is still on the server.";
  return error instanceof Error ? error.message : String(error);
}

export const countOf = (count: number, what: string) => `${count} ${what}${count === 1 ? "" : "s"}`;

/** What was left on the server, and why. */
export function noticesOf({ tooLarge, refused }: ReceiveResult): string[] {
  return [
    tooLarge > 0 &&
      `Left on the server: ${countOf(tooLarge, "message")} over 25 MB. Use another program for ${tooLarge > 1 ? "them" : "it"}.`,
    refused > 0 && `The server would not give ${countOf(refused, "message")}. Try again later.`,
  ].filter((notice) => notice !== false);
}
