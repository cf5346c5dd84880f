import { BLANK } from "../message/reply.js";
import type { Destination, Refusal } from "../protocol.js";
import type { Draft } from "../store/draft.js";
import type { Gateway } from "./gateway-client.js";

export interface SendOptions {
  readonly server: Destination;
  readonly from: string;
  readonly signal?: AbortSignal;
}

export interface Sent {
  readonly refusals: readonly Refusal[];
  /** Why storage still holds the draft as it was, if it does. */
  readonly unsaved?: Error;
}

/** Sends the draft, which stays for whoever has not been confirmed to have it. */
export async function send(
  gateway: Gateway,
  draft: Draft,
  { server, from, signal }: SendOptions,
): Promise<Sent> {
  const letter = draft.letterFrom(from);
  const refusals = await gateway.send(server, letter, signal);
  // What another tab has written meanwhile has not been sent.
  await draft.sync();
  if (draft.values.id === letter.id)
    draft.change(refusals.length > 0 ? { to: refusals.map(({ address }) => address).join(", ") } : BLANK);
  return { refusals, unsaved: await draft.sync() };
}
