import { createRoot } from "solid-js";
import { expect, test } from "vitest";
import { sendLetter } from "../../demos/mailer/gateway/smtp-client.js";
import { readMessage } from "../../demos/mailer/message/index.js";
import { createDraft } from "../../demos/mailer/store/draft.js";
import { send } from "../../demos/mailer/transfer/send.js";
import {
  ACCOUNT,
  letter,
  serveCutter,
  serveGateway,
  serveMailbox,
  serverAt,
  serveScript,
} from "./support/loopback.js";

function draftTo(to) {
  const draft = createRoot(createDraft);
  draft.change({ to, subject: "Hello", text: "Hello there" });
  return draft;
}

// The greeting, then a command and a reply for EHLO, AUTH, the pipelined envelope and the message.
const STEPS = 1 + 2 * 4;

test.each(["none", "half"].flatMap((how) => Array.from({ length: STEPS }, (_, step) => [step, how])))(
  "a cut at step %i, with %s of it sent, leaves a draft that arrives once",
  async (step, how) => {
    const { mailbox, smtp } = await serveMailbox();
    const { port, state } = await serveCutter(smtp, step, how);
    const { client } = await serveGateway([port]);
    const draft = draftTo(ACCOUNT.address);
    const run = () => send(client, draft, { server: serverAt(port), from: ACCOUNT.address });

    const failure = await run().catch((error) => error);
    expect(state.hasCut).toBe(true);
    expect(failure.kind).toBe(step < STEPS - 2 ? "cut" : "unconfirmed");
    expect(draft.values.text).toBe("Hello there");
    expect(mailbox.messages.size).toBe(step === STEPS - 1 ? 1 : 0);

    await run();
    expect(draft.exists()).toBe(false);
    expect(mailbox.messages.size).toBe(1);
  },
);

test("the draft stays for those who were refused, and for no one else", async () => {
  const { mailbox, smtp } = await serveMailbox();
  const { client } = await serveGateway([smtp]);
  const draft = draftTo(`${ACCOUNT.address}, other@mailer.test`);
  expect(await send(client, draft, { server: serverAt(smtp), from: ACCOUNT.address })).toEqual({
    refusals: [{ address: "other@mailer.test", reason: expect.stringMatching(/^550 \w/) }],
  });
  expect(draft.values).toMatchObject({ to: "other@mailer.test", text: "Hello there" });
  expect(mailbox.messages.size).toBe(1);
});

test.each([
  [{ subject: "Hi\r\nBcc: other@mailer.test" }, {}],
  [{ subject: "Hi\nBcc: other@mailer.test" }, {}],
  [{ to: ["you@mailer.test>\r\nRCPT TO:<other@mailer.test"] }, {}],
  [{ to: ["you@mailer.test\n"] }, {}],
  [{ to: ["you@mailer.test,other@mailer.test"] }, {}],
  [{ to: [] }, {}],
  [{ from: "you@mailer.test\r\nX-Extra: 1" }, {}],
  [{ references: ["<a@b>\r\nX-Extra: 1"] }, {}],
  [{ id: "a>\r\nX-Extra: 1" }, {}],
  [{}, { user: "you\r\nRSET" }],
])("%j from %j is refused, not sent", async (changes, login) => {
  const { port, heard } = await serveScript("220 Ready\r\n", () => "250 OK\r\n");
  await expect(sendLetter(serverAt(port, login), letter(changes))).rejects.toMatchObject({ kind: "invalid" });
  expect(heard).toEqual([]);
});

test("a subject that looks encoded arrives as it was typed", async () => {
  const { mailbox, smtp } = await serveMailbox();
  const subject = "=?utf-8?Q?a=0D=0ABcc:_x?=";
  await sendLetter(serverAt(smtp), letter({ subject }));
  expect((await readMessage([...mailbox.messages.values()][0])).subject).toBe(subject);
});

test.each([
  ["MAIL", "553 Not yours", "sender"],
  ["MAIL", "530 Sign in first", "login"],
  ["RCPT", "450 Greylisted", "busy"],
  ["RCPT", "550 Unknown", "recipient"],
  [".", "552 Too much", "too-large"],
  [".", "554 Spam", "refused"],
  ["EHLO", undefined, "timeout"],
  [".", undefined, "unconfirmed"],
])("%s answered by %s is the failure %s", async (command, reply, kind) => {
  const { port } = await serveScript("220 Ready\r\n", (line) => {
    if (line.startsWith(command)) return reply && `${reply}\r\n`;
    return line === "DATA" ? "354 Go on\r\n" : /^(EHLO|MAIL|RCPT) /.test(line) ? "250 OK\r\n" : "";
  });
  const sent = sendLetter(serverAt(port), letter(), { timeout: reply ? undefined : 1000 });
  await expect(sent).rejects.toMatchObject({ kind, detail: reply ?? "" });
});

test("a server that never greets times out", async () => {
  const { port } = await serveScript("", () => "");
  await expect(sendLetter(serverAt(port), letter(), { timeout: 150 })).rejects.toMatchObject({
    kind: "timeout",
  });
});
