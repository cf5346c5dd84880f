import type { Mailbox, Message } from "./index.js";

/** Longer quotes are cut, so that a reply stays quick to edit and to save. */
const LONGEST_QUOTE = 10_000;
const MOST_REFERENCES = 20;

export interface DraftFields {
  /** The recipients, as they were typed. */
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  /** The quoted message, which goes below the text. */
  readonly quote: string;
  readonly references: readonly string[];
}

export const BLANK: DraftFields = { to: "", subject: "", text: "", quote: "", references: [] };

export const nameOf = (mailbox: Mailbox | undefined): string => mailbox?.name || mailbox?.address || "";

const oneLine = (text: string) => text.replace(/[^ -~\u00a0-\uffff]+/g, " ").trim();

export function replyTo(message: Message): DraftFields {
  const { from, subject, text, messageId } = message;
  const recipients = message.replyTo.length > 0 ? message.replyTo : from ? [from] : [];
  const quoted = (text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text).trim();
  return {
    to: oneLine(recipients.map(({ address }) => address).join(", ")),
    subject: oneLine(/^re:/i.test(subject) ? subject : `Re: ${subject}`),
    text: "",
    quote:
      quoted &&
      `${nameOf(from) || "Someone"} wrote:\n${quoted.replace(/^(>?)/gm, (mark) => (mark ? ">>" : "> "))}`,
    references: [...message.references, ...(messageId ? [messageId] : [])].slice(-MOST_REFERENCES),
  };
}

/** What a `mailto:` link (RFC 6068) asks for. Only fields that the user will see are taken from it. */
export function fromMailto(href: string): DraftFields {
  const [path = "", ...query] = href.slice("mailto:".length).replace(/\+/g, "%2B").split("?");
  const fields = new URLSearchParams(`to=${path}&${query.join("?")}`);
  return {
    ...BLANK,
    to: oneLine(fields.getAll("to").filter(Boolean).join(", ")),
    subject: oneLine(fields.get("subject") ?? ""),
    text: (fields.get("body") ?? "").replace(/\r\n?/g, "\n"),
  };
}
