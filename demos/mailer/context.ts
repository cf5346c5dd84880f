import { createContext, useContext } from "solid-js";
import type { Draft } from "./store/draft.js";
import type { Inbox } from "./store/inbox.js";
import type { Settings } from "./store/settings.js";
import type { Gateway } from "./transfer/gateway-client.js";

/** What all of the Mailer's screens share. */
export interface Mail {
  readonly gateway: Gateway | undefined;
  readonly inbox: Inbox;
  readonly settings: Settings;
  readonly draft: Draft;
  /** Shows a toast, which outlives the screen that asked for it. */
  readonly showToast: (text: string) => void;
}

export const MailContext = createContext<Mail>();

export function useMail(): Mail {
  const mail = useContext(MailContext);
  if (!mail) throw new Error("useMail() is outside the Mailer.");
  return mail;
}
