import {
  LARGEST_REQUEST,
  MailFailure,
  type Destination,
  type FailureKind,
  type Letter,
  type ListedMessage,
  type Refusal,
} from "../protocol.js";

/** The applet's way to the servers. Each call rejects with a MailFailure. */
export interface Gateway {
  /** Resolves to the recipients that were refused, while the others were accepted. */
  send(server: Destination, letter: Letter, signal?: AbortSignal): Promise<readonly Refusal[]>;
  open(
    server: Destination,
    signal?: AbortSignal,
  ): Promise<{ session: string; messages: readonly ListedMessage[] }>;
  retrieve(session: string, number: number, signal?: AbortSignal): Promise<Uint8Array>;
  /** Fetches at least the header and the first lines of a message. */
  top(session: string, number: number, signal?: AbortSignal): Promise<Uint8Array>;
  close(session: string, remove: readonly number[], signal?: AbortSignal): Promise<unknown>;
  /** Ends the session without QUIT, so that the server changes nothing. */
  hangUp(session: string): Promise<unknown>;
}

const GATEWAY_TYPE = /^application\/(json|octet-stream)\b/;

export function connectGateway(url: string, request: typeof fetch = fetch): Gateway {
  async function post(route: string, fields: object, signal?: AbortSignal): Promise<Uint8Array> {
    const body = new TextEncoder().encode(JSON.stringify(fields));
    if (body.length > LARGEST_REQUEST) throw new MailFailure("too-large", "The gateway takes 1 MB at most.");
    let failure: { kind?: FailureKind; detail?: string } = {};
    try {
      const headers = { "content-type": "application/json" };
      const response = await request(url + route, { method: "POST", headers, body, signal });
      // Another server's page must not be stored as a message, which would then be deleted from the mailbox.
      if (response.ok && GATEWAY_TYPE.test(response.headers.get("content-type") ?? ""))
        return new Uint8Array(await response.arrayBuffer());
      failure = (await response.json()) as typeof failure;
    } catch {
      if (signal?.aborted) throw new MailFailure("cancelled");
    }
    throw new MailFailure(failure.kind ?? "gateway-lost", failure.detail);
  }

  const ask = async <Answer>(...call: Parameters<typeof post>) =>
    JSON.parse(new TextDecoder().decode(await post(...call))) as Answer;

  return {
    async send(server, letter, signal) {
      const answer = await ask<{ rejected: string[]; reasons: string[] }>(
        "/send",
        { server, letter },
        signal,
      );
      return answer.rejected.map((address, index) => ({ address, reason: answer.reasons[index] ?? "" }));
    },
    open: (server, signal) => ask("/open", { server }, signal),
    retrieve: (session, number, signal) => post("/retrieve", { session, number }, signal),
    top: (session, number, signal) => post("/top", { session, number }, signal),
    hangUp: (session) => post("/hang-up", { session }),
    close: (session, remove, signal) => post("/close", { session, remove }, signal),
  };
}

/** The gateway of the server that gave this page. A static site has none. */
export function findGateway(): Gateway | undefined {
  if (typeof document === "undefined") return undefined;
  const path = document.querySelector("meta[name=mail-gateway]")?.getAttribute("content");
  return path ? connectGateway(path) : undefined;
}
