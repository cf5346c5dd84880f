import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openPop3 } from "../../demos/mailer/gateway/pop3-client.js";
import { fingerprintOf } from "../../demos/mailer/store/fingerprint.js";
import { createInbox } from "../../demos/mailer/store/inbox.js";
import { receive } from "../../demos/mailer/transfer/receive.js";
import { createMemoryStorage } from "../../src/services/storage/memory.js";
import { makeCertificate } from "../mailer/support/certificate.js";
import { ACCOUNT, serveGateway, serveMailbox, serverAt } from "../mailer/support/loopback.js";
import { numbered, raw } from "../mailer/support/messages.js";
import { startDovecot } from "./mail-dovecot.js";

const certificate = makeCertificate();
const trusting = { ca: certificate.cert };
let dovecot;
beforeAll(async () => void (dovecot = await startDovecot(certificate, ACCOUNT.password)));
afterAll(() => dovecot?.close());

const SERVERS = {
  async "the built-in server"(messages, security) {
    const { pop3 } = await serveMailbox(messages, { certificate, implicitTls: security === "tls" });
    return serverAt(pop3, { security });
  },
  async Dovecot(messages, security) {
    const { user, plain, tls } = dovecot.accountWith(messages);
    return serverAt(security === "tls" ? tls : plain, { user, security });
  },
};

const HIGH_BYTES = String.fromCharCode(...Array.from({ length: 128 }, (_, index) => 128 + index));
const AWKWARD = [
  raw("Subject: Dots", "", ".", "..", ".one", "two.", "", ".", "+OK", "-ERR", "."),
  raw("Subject: Eight bits", "", HIGH_BYTES, "\x1b$BF|K\\8l\x1b(B", "trailing  ", "", ""),
  raw("Subject: A long line", "", "x".repeat(100_000)),
  raw("Subject: Many packets", "", ...Array.from({ length: 30_000 }, (_, index) => `.${index}`)),
  raw("Subject: No body", ""),
  raw("Subject: No last line end", "", "Bye").subarray(0, -2),
];
const THREE = [numbered(1), numbered(2), numbered(3)];

describe.each(Object.keys(SERVERS))("%s", (name) => {
  describe.each(["none", "starttls", "tls"])("with the security %s", (security) => {
    const serverWith = (messages) => SERVERS[name](messages, security);
    async function listed(server) {
      const session = await openPop3(server, trusting);
      const messages = await session.list();
      await session.quit();
      return messages;
    }

    test("gives every message byte for byte", async () => {
      const session = await openPop3(await serverWith(AWKWARD), trusting);
      const messages = await session.list();
      expect(messages.map(({ size }) => size)).toEqual(AWKWARD.map(({ length }) => length));
      for (const { number } of messages)
        expect((await session.retrieve(number)).toString("latin1")).toBe(
          AWKWARD[number - 1].toString("latin1"),
        );
      await session.quit();
    });

    test("gives the top of every message, by which it is known again", async () => {
      const session = await openPop3(await serverWith(AWKWARD), trusting);
      for (const { number } of await session.list())
        expect(fingerprintOf(await session.top(number)).top).toBe(fingerprintOf(AWKWARD[number - 1]).top);
      await session.quit();
    });

    test("lists an empty mailbox", async () => expect(await listed(await serverWith([]))).toEqual([]));

    test("deletes only what it is told to, and the others keep their ids", async () => {
      const server = await serverWith(THREE);
      const [, second] = await listed(server);
      const session = await openPop3(server, trusting);
      await expect(session.retrieve(9)).rejects.toMatchObject({ kind: "refused" });
      await session.quit([1, 3]);
      expect(await listed(server)).toEqual([{ ...second, number: 1 }]);
    });

    test("deletes nothing in a session that ends without QUIT", async () => {
      const server = await serverWith(THREE);
      await expect((await openPop3(server, trusting)).quit([1, 9])).rejects.toMatchObject({
        kind: "refused",
      });
      expect(await listed(server)).toHaveLength(3);
    });

    test("refuses a wrong password", async () => {
      const server = { ...(await serverWith([])), password: "wrong" };
      await expect(openPop3(server, trusting)).rejects.toMatchObject({ kind: "login" });
    });

    test("fills an inbox once through the gateway, and is then emptied", async () => {
      const server = await serverWith(THREE);
      const { client } = await serveGateway([server.port], trusting);
      const inbox = createInbox(createMemoryStorage());
      expect(await receive(client, inbox, { server, deleteAfter: false })).toEqual({
        received: 3,
        tooLarge: 0,
        refused: 0,
      });
      expect(await receive(client, inbox, { server, deleteAfter: true })).toEqual({
        received: 0,
        tooLarge: 0,
        refused: 0,
      });
      expect(await listed(server)).toEqual([]);
    });
  });

  test.each(["starttls", "tls"])(
    "is refused over %s when its certificate is not trusted",
    async (security) => {
      await expect(openPop3(await SERVERS[name]([], security))).rejects.toMatchObject({
        kind: "certificate",
      });
    },
  );

  test("is found out when TLS is tried on its plain port", async () => {
    const server = { ...(await SERVERS[name]([], "none")), security: "tls" };
    await expect(openPop3(server, trusting)).rejects.toMatchObject({ kind: "handshake" });
  });
});

test.each(["starttls", "tls"])(
  "a trusted certificate for another name is refused over %s",
  async (security) => {
    const other = makeCertificate("DNS:other.example");
    const { pop3 } = await serveMailbox([], { certificate: other, implicitTls: security === "tls" });
    await expect(openPop3(serverAt(pop3, { security }), { ca: other.cert })).rejects.toMatchObject({
      kind: "certificate",
    });
  },
);
