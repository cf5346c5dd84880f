import { expect, test } from "vitest";
import { createInbox } from "../../demos/mailer/store/inbox.js";
import { connectGateway } from "../../demos/mailer/transfer/gateway-client.js";
import { receive } from "../../demos/mailer/transfer/receive.js";
import { createMemoryStorage } from "../../src/services/storage/memory.js";

const webPage = async () =>
  new Response("<html>Sign in</html>", { headers: { "content-type": "text/html" } });

test("a web page in place of a message is not stored, and nothing is deleted", async () => {
  const routes = [];
  const gateway = connectGateway("", async (route) => {
    routes.push(route);
    return route === "/open"
      ? Response.json({ session: "one", messages: [{ number: 1, uid: "a", size: 20 }] })
      : webPage();
  });
  const inbox = createInbox(createMemoryStorage());
  const { error } = await receive(gateway, inbox, { server: "built-in", deleteAfter: true });
  expect([error?.kind, inbox.ids(), routes]).toEqual([
    "gateway-lost",
    [],
    ["/open", "/retrieve", "/hang-up"],
  ]);
});

test.each(["send", "open", "top", "close"])(
  "a web page in answer to %s means a lost gateway",
  async (method) => {
    await expect(connectGateway("", webPage)[method]()).rejects.toMatchObject({ kind: "gateway-lost" });
  },
);
