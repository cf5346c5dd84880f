import { BLANK } from "../message/reply.js";
import type { Destination, Refusal } from "../protocol.js";
import type { Draft } from "../store/draft.js";
import type { Gateway } from "./gateway-client.js";

interface SendOptions {
  readonly server: Destination;
  readonly from: string;
  readonly signal?: AbortSignal;
}

export interface Sent {
  readonly refusals: readonly Refusal[];
  /** The error, if the draft could not be updated in storage after sending. */
  readonly unsaved?: Error;
}

/** Sends the draft. If some recipients are refused, the draft is kept and addressed to only those. */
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
