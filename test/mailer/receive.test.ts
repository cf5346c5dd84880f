import { expect, test, vi } from "vitest";
import { LARGEST_MESSAGE } from "../../demos/mailer/protocol.js";
import { createInbox } from "../../demos/mailer/store/inbox.js";
import { receive } from "../../demos/mailer/transfer/receive.js";
import { StorageError } from "../../src/services/storage/storage-error.js";
import { createMemoryStorage } from "../../src/services/storage/memory.js";
import { fakeGateway } from "./support/fake-gateway.js";
import { serveCutter, serveGateway, serveMailbox, serverAt, serveScript } from "./support/loopback.js";
import { numbered, raw } from "./support/messages.js";

const MESSAGES = [numbered(1), numbered(2), numbered(3)];
const storedIn = async (storage) =>
  Promise.all((await storage.keys("raw/")).map(async (key) => Buffer.from(await storage.get(key))));

/** Each call is a new start of the applet. */
async function receiveInto(storage, gateway, options) {
  const inbox = createInbox(storage);
  // Loading finds the last arrival, so that mail from the same millisecond keeps its order.
  await inbox.load();
  return receive(gateway, inbox, { server: "built-in", deleteAfter: false, ...options });
}

async function setUp(messages = MESSAGES) {
  const { mailbox, pop3 } = await serveMailbox(messages);
  const { client } = await serveGateway([pop3]);
  const storage = createMemoryStorage();
  const run = (options, into = storage) => receiveInto(into, client, { server: serverAt(pop3), ...options });
  return { mailbox, storage, run };
}

test("nothing comes twice, even after it was deleted here", async () => {
  const { mailbox, storage, run } = await setUp();
  expect(await run()).toEqual({ received: 3, tooLarge: 0, refused: 0 });
  const inbox = createInbox(storage);
  await inbox.load();
  await inbox.remove(inbox.ids()[0]);
  mailbox.deliver(numbered(4));
  expect(await run()).toMatchObject({ received: 1 });
  expect(await storedIn(storage)).toEqual([1, 2, 4].map(numbered));
  expect(mailbox.messages.size).toBe(4);
});

// The greeting, then a command and a reply for USER, PASS, UIDL, LIST, three RETR, three DELE and QUIT.
const STEPS = 1 + 2 * 11;

test.each(["none", "half"].flatMap((how) => Array.from({ length: STEPS }, (_, step) => [step, how])))(
  "a cut at step %i, with %s of it sent, loses and doubles nothing",
  async (step, how) => {
    const { mailbox, pop3 } = await serveMailbox(MESSAGES);
    const { port, state } = await serveCutter(pop3, step, how);
    const { client } = await serveGateway([port]);
    const storage = createMemoryStorage();
    const run = () => receiveInto(storage, client, { server: serverAt(port), deleteAfter: true });

    expect((await run()).error).toMatchObject({ kind: "cut" });
    expect(state.hasCut).toBe(true);
    expect(state.steps.at(-2) === "QUIT\r\n").toBe(step === STEPS - 1);
    expect([...(await storedIn(storage)), ...mailbox.messages.values()]).toEqual(
      expect.arrayContaining(MESSAGES),
    );

    expect((await run()).error).toBeUndefined();
    expect(await storedIn(storage)).toEqual(MESSAGES);
    expect(mailbox.messages.size).toBe(0);
  },
);

test("what storage refuses stays on the server", async () => {
  const { mailbox, storage, run } = await setUp();
  let room = 1;
  const write = (changes) =>
    room-- > 0 ? storage.write(changes) : Promise.reject(new StorageError("full", "Full"));
  const cramped = { get: (key) => storage.get(key), keys: (prefix) => storage.keys(prefix), write };
  expect(await run({ deleteAfter: true }, cramped)).toMatchObject({ received: 1, error: { kind: "full" } });
  expect(mailbox.messages.size).toBe(3);
});

test("cancelling keeps what came, and deletes nothing", async () => {
  const { mailbox, storage, run } = await setUp();
  const controller = new AbortController();
  const onProgress = (done) => done === 2 && controller.abort();
  const receipt = await run({ deleteAfter: true, signal: controller.signal, onProgress });
  expect(receipt).toMatchObject({ received: 2, error: { kind: "cancelled" } });
  expect(await storedIn(storage)).toEqual(MESSAGES.slice(0, 2));
  expect(mailbox.messages.size).toBe(3);
});

const sized = (size) => Buffer.concat([raw("Subject: Large", ""), Buffer.alloc(size - 20, "x"), raw("")]);

test("a message over 25 MB is left on the server, and the others come", async () => {
  const large = sized(LARGEST_MESSAGE + 1);
  const { mailbox, run } = await setUp([large, numbered(1)]);
  expect(await run({ deleteAfter: true })).toEqual({ received: 1, tooLarge: 1, refused: 0 });
  expect([...mailbox.messages.values()].map(({ length }) => length)).toEqual([LARGEST_MESSAGE + 1]);
});

test("one that was listed as small, and one that is refused, are left too", async () => {
  const replies = {
    UIDL: "+OK\r\n1 a\r\n2 b\r\n3 c\r\n.\r\n",
    LIST: "+OK\r\n1 9\r\n2 9\r\n3 9\r\n.\r\n",
    "RETR 1": `+OK\r\n${sized(LARGEST_MESSAGE + 1)}.\r\n`,
    "RETR 2": "-ERR Unreadable\r\n",
    "RETR 3": `+OK\r\n${numbered(3)}.\r\n`,
  };
  const { port, heard } = await serveScript("+OK\r\n", (line) => replies[line] ?? "+OK\r\n");
  const { client } = await serveGateway([port]);
  const receipt = await receiveInto(createMemoryStorage(), client, {
    server: serverAt(port),
    deleteAfter: true,
  });
  expect(receipt).toEqual({ received: 1, tooLarge: 1, refused: 1 });
  expect(heard.slice(-3)).toEqual(["RETR 3", "DELE 3", "QUIT"]);
});

test("two tabs that receive at once store each message once", async () => {
  const [gateway, storage] = [fakeGateway(MESSAGES), createMemoryStorage()];
  const [one, other] = await Promise.all([receiveInto(storage, gateway), receiveInto(storage, gateway)]);
  expect(one.received + other.received).toBe(3);
  expect(await storedIn(storage)).toHaveLength(3);
});

test.each(
  [false, true].flatMap((deleteAfter) => [
    ["another size", deleteAfter, numbered(10)],
    ["the same size", deleteAfter, numbered(2)],
    ["the same size and header", deleteAfter, Buffer.from(String(numbered(1)).replace("way", "van"))],
  ]),
)(
  "new mail under a reused uid, with %s, is received once (deleting: %s)",
  async (_name, deleteAfter, next) => {
    const storage = createMemoryStorage();
    await receiveInto(storage, fakeGateway([numbered(1)]), { deleteAfter });
    const gateway = fakeGateway([next]);
    expect(await receiveInto(storage, gateway, { deleteAfter })).toMatchObject({ received: 1 });
    expect(await receiveInto(storage, gateway, { deleteAfter })).toMatchObject({ received: 0 });
    expect(await storedIn(storage)).toEqual([numbered(1), next]);
    expect(gateway.mailbox).toHaveLength(deleteAfter ? 0 : 1);
  },
);

test("a message that differs only far down is stored before it is deleted", async () => {
  const storage = createMemoryStorage();
  const long = (end) => raw("Subject: Log", "", ...Array(100).fill("line"), end);
  for (const end of ["good", "fail"])
    await receiveInto(storage, fakeGateway([long(end)]), { deleteAfter: true });
  expect(await storedIn(storage)).toEqual([long("good"), long("fail")]);
});

test("of mail that has come before, only the last is looked at", async () => {
  const storage = createMemoryStorage();
  await receiveInto(storage, fakeGateway([1, 2, 3, 4].map(numbered)));
  const gateway = fakeGateway([1, 2, 5, 6].map(numbered));
  expect(await receiveInto(storage, gateway)).toMatchObject({ received: 2 });
  const [top, retrieve] = [vi.spyOn(gateway, "top"), vi.spyOn(gateway, "retrieve")];
  expect(await receiveInto(storage, gateway)).toMatchObject({ received: 0 });
  expect([top.mock.calls.length, retrieve.mock.calls.length]).toEqual([1, 0]);
});

test.each([
  { user: "YOU" },
  { user: "you@example.com" },
  { host: "pop.example.com." },
  { host: "mail.example.net" },
])("nothing comes twice when the account is spelt with %j", async (changes) => {
  const [gateway, storage] = [fakeGateway(MESSAGES), createMemoryStorage()];
  const server = serverAt(995, { host: "pop.example.com" });
  await receiveInto(storage, gateway, { server });
  for (const deleteAfter of [false, true])
    await receiveInto(storage, gateway, { server: { ...server, ...changes }, deleteAfter });
  expect(await storedIn(storage)).toEqual(MESSAGES);
});

test("another account's mail comes, though it has the same uids and sizes", async () => {
  const storage = createMemoryStorage();
  const [one, other] = [fakeGateway(MESSAGES), fakeGateway([4, 5, 6].map(numbered))];
  for (const gateway of [one, other, one, other]) await receiveInto(storage, gateway);
  expect(await storedIn(storage)).toEqual([1, 2, 3, 4, 5, 6].map(numbered));
});

test.each([
  ["storage fails", numbered(1), () => Promise.reject(new StorageError("full", "Full"))],
  ["a message proves too large", sized(LARGEST_MESSAGE + 1), () => Promise.resolve(true)],
])("when %s, the gateway hangs up without QUIT", async (_name, bytes, write) => {
  const replies = {
    UIDL: "+OK\r\n1 a\r\n.\r\n",
    LIST: "+OK\r\n1 9\r\n.\r\n",
    "RETR 1": `+OK\r\n${bytes}.\r\n`,
  };
  let closed;
  const { port, heard } = await serveScript("+OK\r\n", (line, socket) => {
    closed ??= new Promise((resolve) => socket.on("close", resolve));
    return replies[line] ?? "+OK\r\n";
  });
  const { client } = await serveGateway([port]);
  await receiveInto({ keys: async () => [], write }, client, { server: serverAt(port) });
  await closed;
  expect(heard.at(-1)).toBe("RETR 1");
});

test("a header that the server adds brings nothing twice, and the message is fetched only once more", async () => {
  const storage = createMemoryStorage();
  await receiveInto(storage, fakeGateway([numbered(1)]));
  const gateway = fakeGateway([Buffer.concat([raw("Status: RO"), numbered(1)])]);
  const retrieve = vi.spyOn(gateway, "retrieve");
  for (let round = 0; round < 2; round++) await receiveInto(storage, gateway);
  expect(await storedIn(storage)).toEqual([numbered(1)]);
  expect(retrieve).toHaveBeenCalledOnce();
});

test("a message to which the server has added a header is deleted without coming twice", async () => {
  const storage = createMemoryStorage();
  const message = (id, ...more) => raw(`Message-ID: <${id}@example.com>`, ...more, "", "Hello");
  await receiveInto(storage, fakeGateway([message(1), message(2)]));
  const gateway = fakeGateway([message(1, "Status: RO"), message(3, "Status: RO")]);
  expect(await receiveInto(storage, gateway, { deleteAfter: true })).toMatchObject({ received: 1 });
  expect(await storedIn(storage)).toEqual([message(1), message(2), message(3, "Status: RO")]);
  expect(gateway.mailbox).toEqual([]);
});

test("a message that cannot be parsed is stored whole", async () => {
  const storage = createMemoryStorage();
  const bytes = raw(
    ...Array.from(
      { length: 300 },
      (_, depth) => `Content-Type: multipart/mixed; boundary=${depth}x\r\n\r\n--${depth}x`,
    ),
  );
  await receiveInto(storage, fakeGateway([bytes]));
  expect(await storedIn(storage)).toEqual([bytes]);
  expect(await storage.get((await storage.keys("mail/"))[0])).toMatchObject({
    version: 1,
    subject: "Unreadable message",
  });
});
