// What the applet and the gateway say to each other. docs/mailer.md lists the routes.

export const LARGEST_MESSAGE = 25 * 1024 * 1024;
export const LARGEST_REQUEST = 1024 * 1024;
/** How many lines of a body the route /top asks for. */
export const TOP_LINES = 40;
export const BUILT_IN_ADDRESS = "you@mailer.test";

export const SECURITIES = ["tls", "starttls", "none"] as const;
export type Security = (typeof SECURITIES)[number];

export interface Server {
  readonly host: string;
  readonly port: number;
  readonly security: Security;
  readonly user: string;
  readonly password: string;
}

/** Only the gateway knows the ports and the password of its own mailbox. */
export type Destination = Server | "built-in";

export interface ListedMessage {
  /** The message's number, which is valid only in this session. */
  readonly number: number;
  /** The message's id, which is the same in every session. */
  readonly uid: string;
  readonly size: number;
}

export interface Letter {
  /** The Message-ID is made from this, so that a second attempt is recognised as the same message. */
  readonly id: string;
  readonly from: string;
  readonly to: readonly string[];
  readonly subject: string;
  readonly text: string;
  /** The thread's ids. The last is the message that this one answers. */
  readonly references: readonly string[];
}

/** A recipient that the server refused while it took the others. */
export interface Refusal {
  readonly address: string;
  /** The server's own words. */
  readonly reason: string;
}

export type FailureKind =
  | "gateway-lost"
  | "forbidden"
  | "invalid"
  | "host-not-named"
  | "port-not-named"
  | "tls-required"
  | "unknown-host"
  | "unreachable"
  | "timeout"
  | "cut"
  | "certificate"
  | "handshake"
  | "no-starttls"
  | "protocol"
  | "login"
  | "busy"
  | "no-uidl"
  | "sender"
  | "recipient"
  | "refused"
  | "too-large"
  | "unconfirmed"
  | "cancelled";

export class MailFailure extends Error {
  readonly kind: FailureKind;
  /** The server's own words, or the field at fault. */
  readonly detail: string;

  constructor(kind: FailureKind, detail = "") {
    super(detail ? `${kind}: ${detail}` : kind);
    this.name = "MailFailure";
    this.kind = kind;
    this.detail = detail;
  }
}

export const failedWith = (error: unknown, ...kinds: FailureKind[]): error is MailFailure =>
  error instanceof MailFailure && kinds.includes(error.kind);

export const isPort = (port: number): boolean => Number.isInteger(port) && port >= 1 && port <= 65535;

export const isHost = (host: string): boolean =>
  /^([\w-]+(\.[\w-]+)*|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i.test(host);

/** True if the text has no control character, which could end a header or a command. */
export const isOneLine = (text: string): boolean => !/[^\t -~\u00a0-\uffff]/.test(text);

/** True for a plain address, with no character that has a special meaning in a header or a command. */
export const isAddress = (text: string): boolean =>
  text.length <= 254 &&
  isOneLine(text) &&
  /^[^\s@<>()[\]\\,;:"]+@[^\s@<>()[\]\\,;:".]+(\.[^\s@<>()[\]\\,;:".]+)*$/.test(text);
