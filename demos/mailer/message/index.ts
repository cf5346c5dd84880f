import type { Address, Email } from "postal-mime";
import { attachmentOf, MESSAGE_TYPE, type Attachment } from "./attachments.js";
import { dateOf } from "./date.js";
import { htmlToText } from "./html-text.js";
import { parse, plainText } from "./parser.js";
import { declaredCharset, repairSource, undividedBody } from "./source.js";
import { cleanLine } from "./words.js";

export interface Mailbox {
  readonly name: string;
  readonly address: string;
}

export interface Message {
  readonly subject: string;
  readonly from: Mailbox | undefined;
  readonly to: readonly Mailbox[];
  readonly cc: readonly Mailbox[];
  readonly replyTo: readonly Mailbox[];
  readonly date: Date | undefined;
  readonly messageId: string | undefined;
  /** The ids of the earlier messages of its thread. */
  readonly references: readonly string[];
  /** Made from the HTML if there is nothing else. */
  readonly text: string;
  readonly html: string | undefined;
  readonly attachments: readonly Attachment[];
  /** The charset that was guessed for text without a label. The guess may be wrong for a short text. */
  readonly assumedCharsets: readonly string[];
  /** The first few attached messages, parsed. Messages that are attached to those are not parsed. */
  readonly enclosed: readonly Message[];
}

const MOST_ENCLOSED = 10;

const idsIn = (header: string | undefined): string[] => header?.match(/<[!-;=?-~]{1,250}>/g) ?? [];

const mailboxes = (addresses: readonly Address[] = []): Mailbox[] =>
  addresses
    .flatMap((each) => each.group ?? [each])
    .map(({ name, address }) => ({ name: cleanLine(name), address: cleanLine(address) }));

/** For a message with neither plain text nor HTML. RFC 2046 has other kinds of text read as plain. */
async function otherText({ attachments: [first] }: Email, source: Uint8Array): Promise<string> {
  const isBody = first && /^text\/(?!calendar)/.test(first.mimeType) && first.disposition !== "attachment";
  const body = first ? isBody && new Uint8Array(first.content as ArrayBuffer) : undividedBody(source);
  return body ? (await plainText(body, declaredCharset(source))).trim() : "";
}

async function readOne(bytes: Uint8Array): Promise<Message> {
  if (bytes.length === 0) throw new Error("The message is empty.");
  const assumed = new Set<string>();
  const onAssumed = (charset: string) => assumed.add(charset);
  const source = await repairSource(bytes, onAssumed);
  const email = await parse(source, onAssumed);
  const html = email.html?.trim() ? email.html : undefined;
  const text = email.text ?? (html ? "" : await otherText(email, source));
  const sender = email.from ?? email.sender;
  return {
    subject: cleanLine(email.subject),
    from: mailboxes(sender && [sender])[0],
    to: mailboxes(email.to),
    cc: mailboxes(email.cc),
    replyTo: mailboxes(email.replyTo),
    date: dateOf(email),
    messageId: idsIn(email.messageId)[0],
    references: idsIn(email.references ?? email.inReplyTo),
    text: html && !text.trim() ? htmlToText(html) : text,
    html,
    attachments: email.attachments.map(attachmentOf),
    assumedCharsets: [...assumed],
    enclosed: [],
  };
}

/** Reads a message in the format of RFC 5322 and MIME. It rejects only one that is empty or absurdly built. */
export async function readMessage(bytes: Uint8Array): Promise<Message> {
  const message = await readOne(bytes);
  const files = message.attachments.filter(({ type }) => type === MESSAGE_TYPE).slice(0, MOST_ENCLOSED);
  // An attached message that cannot be parsed can still be saved as a file.
  const enclosed = await Promise.all(files.map((file) => readOne(file.bytes).catch(() => [])));
  return { ...message, enclosed: enclosed.flat() };
}
