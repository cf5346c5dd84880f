import { MailFailure } from "../../../demos/mailer/protocol.js";
import { createInbox } from "../../../demos/mailer/store/inbox.js";
import { raw } from "./messages.js";

/** A gateway in memory, whose mailbox gets whatever is sent. */
export function fakeGateway(messages = []) {
  const mailbox = messages.map((bytes, index) => ({ uid: `uid${index}`, bytes, size: bytes.length }));
  const sent = [];
  return {
    mailbox,
    sent,
    async send(server, letter) {
      sent.push({ server, letter });
      const bytes = raw(`From: ${letter.from}`, `Subject: ${letter.subject}`, "", letter.text);
      mailbox.push({ uid: letter.id, bytes, size: bytes.length });
      return [];
    },
    open: async () => ({
      session: "session",
      messages: mailbox.map(({ uid, size }, index) => ({ number: index + 1, uid, size })),
    }),
    retrieve: async (_session, number) => new Uint8Array(mailbox[number - 1].bytes),
    top: async (_session, number) => new Uint8Array(mailbox[number - 1].bytes),
    hangUp: async () => {},
    async close(_session, remove) {
      for (const number of [...remove].reverse()) mailbox.splice(number - 1, 1);
    },
  };
}

/** In place of a gateway's method, for a server that never answers. */
export const untilCancelled = (...call) =>
  new Promise((_resolve, reject) =>
    call.at(-1).addEventListener("abort", () => reject(new MailFailure("cancelled"))),
  );

/** Fills the Mailer's part of a storage, as if these had been received in this order. */
export async function seedInbox(storage, messages) {
  const prefixed = (values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [`@mailer/${key}`, value]));
  const inbox = createInbox({ write: ({ set }) => storage.write({ set: prefixed(set) }) });
  for (const [index, bytes] of messages.entries())
    await inbox.add(new Uint8Array(bytes), { uid: `seeded${index}`, size: bytes.length });
}
