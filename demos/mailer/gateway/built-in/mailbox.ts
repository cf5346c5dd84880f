import { createHash } from "node:crypto";

export interface Account {
  readonly address: string;
  readonly user: string;
  readonly password: string;
}

interface Certificate {
  readonly key: string;
  readonly cert: string;
}

export interface ListenOptions {
  /** Offers STLS or STARTTLS. Default: no TLS. */
  readonly certificate?: Certificate;
  /** Speaks TLS from the first byte. Default: false. */
  readonly implicitTls?: boolean;
}

export interface Listening {
  readonly port: number;
  close(): Promise<void>;
}

/** One account's messages, in memory, by their unique ids. */
export function createMailbox(account: Account) {
  const messages = new Map<string, Buffer>();
  return {
    ...account,
    messages,
    /** Messages with the same `identity` get the same id, even after a restart, and only one is kept. */
    deliver(bytes: Buffer, identity: string | Buffer = bytes): void {
      messages.set(createHash("sha256").update(identity).digest("hex").slice(0, 32), bytes);
    },
  };
}

export type Mailbox = ReturnType<typeof createMailbox>;
