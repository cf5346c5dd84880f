import { expect, onTestFinished } from "vitest";
import { sampleMessages } from "../../../demos/mailer/gateway/built-in/samples.js";
import { readMessage } from "../../../demos/mailer/message/index.js";
import { createInbox } from "../../../demos/mailer/store/inbox.js";
import { SETUP_FAILURES } from "../../../demos/mailer/transfer/advice.js";
import { storageUnder } from "../../../src/services/storage/storage.js";
import { OWN_SERVERS } from "../../mailer/support/applet.js";
import { fakeGateway } from "../../mailer/support/fake-gateway.js";
import { numbered, RICH } from "../../mailer/support/messages.js";

const SAMPLES = (await sampleMessages()).map(({ bytes }) => bytes);
const FAILURES = [...SETUP_FAILURES, "busy", "cut", "refused", "recipient", "too-large", "unconfirmed"];

const bytesResponse = (bytes) =>
  new Response(bytes, { headers: { "content-type": "application/octet-stream" } });

/** The gateway's HTTP routes, so that the Mailer's own client runs too. */
const routesOf = (gateway) => ({
  async send({ server, letter }) {
    await gateway.send(server, letter);
    return Response.json({ rejected: [], reasons: [] });
  },
  open: async () => Response.json(await gateway.open()),
  retrieve: async ({ session, number }) => bytesResponse(await gateway.retrieve(session, number)),
  top: async ({ session, number }) => bytesResponse(await gateway.top(session, number)),
  "hang-up": () => Response.json({}),
  close: ({ session, remove }) => gateway.close(session, remove).then(() => Response.json({})),
});

export const mailer = {
  texts: ["you@mailer.test"],
  favourites: /Receive|Reply/,
  goals: {
    "opened the reader": (screen) => screen.querySelector("[role=document]"),
    "received mail": (screen) => /\d new message/.test(screen.textContent),
  },

  async setUp(disk, { dice, count, conditions }) {
    const meta = Object.assign(document.createElement("meta"), { name: "mail-gateway", content: "/mail" });
    document.head.append(meta);
    onTestFinished(() => meta.remove());
    const values = { ...(dice.oneIn(3) && OWN_SERVERS), deleteAfterReceiving: dice.oneIn(3) };
    await disk.write({ set: { "@mailer/config/settings": { format: 1, version: 1, values } } });

    const gateway = fakeGateway([...SAMPLES, RICH]);
    const routes = routesOf(gateway);
    let arrivals = 0;
    return {
      serve(url, { body }) {
        if (conditions.network === "flaky" && dice.oneIn(4)) {
          count("network: failures of the mail server");
          return Response.json({ kind: dice.pick(FAILURES), detail: "No" }, { status: 502 });
        }
        const route = url.replace("/mail/", "");
        if (route === "send") count("Mailer: sent a message");
        return routes[route](JSON.parse(new TextDecoder().decode(body)));
      },
      changeServer() {
        const bytes = numbered(++arrivals);
        gateway.mailbox.push({ uid: `arrival${arrivals}`, bytes, size: bytes.length });
      },
    };
  },

  async checkSaved(disk) {
    const inbox = createInbox(storageUnder(disk, "@mailer/"));
    await inbox.load();
    expect(inbox.problem()).toBeUndefined();
    for (const id of inbox.ids()) expect((await readMessage(await inbox.bytesOf(id))).from).toBeDefined();
    expect(inbox.ids().filter(inbox.isUnread)).toHaveLength(inbox.unreadCount());
  },
};
