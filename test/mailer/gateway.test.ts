import { once } from "node:events";
import { request } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkAllowed, readHosts } from "../../demos/mailer/gateway/hosts.js";
import { mailGateway } from "../../demos/mailer/gateway/plugin.js";
import { checkCaller } from "../../demos/mailer/gateway/requests.js";
import { createSessions } from "../../demos/mailer/gateway/sessions.js";
import { socketFailure } from "../../demos/mailer/gateway/sockets.js";
import { readMessage } from "../../demos/mailer/message/index.js";
import {
  ACCOUNT,
  letter,
  serve,
  serveGateway,
  serveMailbox,
  serverAt,
  serveScript,
} from "./support/loopback.js";

/** Asks the test's own gateway, with any headers. */
async function post(
  { port, origin },
  { path = "/open", method = "POST", headers = {}, body = '{"server":"built-in"}' },
) {
  const all = Object.entries({ origin, "content-type": "application/json", ...headers }).filter(
    ([, value]) => value,
  );
  const asked = request({ host: "127.0.0.1", port, path, method, headers: Object.fromEntries(all) }).end(
    body,
  );
  const [response] = await once(asked, "response");
  return { status: response.statusCode, ...JSON.parse(Buffer.concat(await response.toArray())) };
}

test("the built-in mailbox has samples, and gives back what is sent to it", async () => {
  const { client } = await serveGateway();
  expect(await client.send("built-in", letter())).toEqual([]);
  const { session, messages } = await client.open("built-in");
  const subjects = [];
  for (const { number } of messages)
    subjects.push((await readMessage(await client.retrieve(session, number))).subject);
  expect(subjects).toEqual([
    "Ваша книга пришла",
    "Your ticket and the timetable",
    "What to sow this month",
    "Welcome",
    "Hello",
  ]);
  await expect(client.send("built-in", letter({ to: ["other@mailer.test"] }))).rejects.toMatchObject({
    kind: "recipient",
  });
});

test("the samples keep their ids when the gateway starts again", async () => {
  const uids = async () =>
    (await (await serveGateway()).client.open("built-in")).messages.map(({ uid }) => uid);
  expect(await uids()).toEqual(await uids());
});

test.each([
  ["no Origin", { headers: { origin: undefined } }, 403],
  ["another site's Origin", { headers: { origin: "https://other.example" } }, 403],
  ["the Origin of another local port", { headers: { origin: "http://127.0.0.1:1" } }, 403],
  [
    "another site's Host and Origin",
    { headers: { host: "other.example", origin: "http://other.example" } },
    403,
  ],
  [
    "a Host that only begins as loopback",
    { headers: { host: "127.0.0.1.example", origin: "http://127.0.0.1.example" } },
    403,
  ],
  ["a form's type", { headers: { "content-type": "text/plain" } }, 400],
  ["GET", { method: "GET", body: "" }, 400],
  ["an unknown route", { path: "/constructor" }, 400],
  ["broken JSON", { body: "{" }, 400],
  ["no server", { body: "{}" }, 400],
  ["a command for a number", { path: "/retrieve", body: '{"session":"x","number":"1\\r\\nDELE 1"}' }, 400],
  ["over 1 MB", { body: JSON.stringify({ server: "built-in", rest: "x".repeat(1024 * 1024) }) }, 413],
  ["nothing wrong", {}, 200],
])("a request with %s", async (_name, asked, status) => {
  expect(await post(await serveGateway(), asked)).toMatchObject({ status });
});

test("a caller on another machine is refused, whatever its headers", () => {
  const headers = { host: "localhost:5173", origin: "http://localhost:5173" };
  expect(() => checkCaller({ headers, socket: { remoteAddress: "192.0.2.1" } })).toThrow("another machine");
  expect(() => checkCaller({ headers, socket: { remoteAddress: "::ffff:127.0.0.1" } })).not.toThrow();
});

test("a server or port that was not named gets no connection, even on loopback", async () => {
  const onConnection = vi.fn();
  const server = serverAt(await serve(onConnection));
  const allowed = await serve(onConnection);
  const { client } = await serveGateway([allowed]);
  const failure = { kind: "port-not-named", detail: `Allowed: ${allowed}` };
  await expect(client.open(server)).rejects.toMatchObject(failure);
  await expect(client.send(server, letter())).rejects.toMatchObject(failure);
  await expect((await serveGateway()).client.open(server)).rejects.toMatchObject({ kind: "host-not-named" });
  expect(onConnection).not.toHaveBeenCalled();
});

test.each([
  ["pop.example.com", 995, "tls", undefined],
  ["pop.example.com", 110, "starttls", undefined],
  ["pop.example.com", 110, "none", "tls-required"],
  ["smtp.example.com", 465, "tls", undefined],
  ["smtp.example.com", 22, "tls", "port-not-named"],
  ["a.pop.example.com", 995, "tls", "host-not-named"],
  ["127.example.com", 110, "none", "tls-required"],
  ["::1", 110, "none", undefined],
])("the rule for %s:%i with %s gives %s", (host, port, security, kind) => {
  const named = readHosts("POP.example.com, smtp.example.com:465 127.example.com,[::1]");
  const check = () => checkAllowed({ host, port, security }, named);
  if (kind) expect(check).toThrow(kind);
  else expect(check).not.toThrow();
});

test.each(["*", "https://pop.example.com", "pop.example.com:99999"])(
  "MAIL_HOSTS=%s is an error that names it",
  (list) => {
    expect(() => readHosts(list)).toThrow(`MAIL_HOSTS has "${list}"`);
  },
);

test.each([
  ["ENOTFOUND", "unknown-host"],
  ["ECONNREFUSED", "unreachable"],
  ["ECONNRESET", "cut"],
])("%s is the failure %s", (code, kind) => {
  expect(socketFailure(Object.assign(new Error(code), { code })).kind).toBe(kind);
});

test("a password is neither logged nor repeated", async () => {
  const logs = ["log", "info", "warn", "error", "debug"].map((method) => vi.spyOn(console, method));
  onTestFinished(() => vi.restoreAllMocks());
  const { port } = await serveScript("+OK\r\n", (line) =>
    line.startsWith("PASS") ? `-ERR Bad: ${line}\r\n` : "+OK\r\n",
  );
  const gateway = await serveGateway([port]);
  await expect(gateway.client.open(serverAt(port))).rejects.toMatchObject({
    kind: "login",
    detail: "Bad: PASS …",
  });
  expect(JSON.stringify(await post(gateway, { body: `{"password":${ACCOUNT.password}` }))).not.toContain(
    "pass",
  );
  for (const log of logs) expect(log).not.toHaveBeenCalled();
});

test("a password that an SMTP server quotes in base64 is not repeated", async () => {
  const { port } = await serveScript("220 Ready\r\n", (line) =>
    line.startsWith("EHLO") ? "250-Hello\r\n250 AUTH PLAIN\r\n" : `535 Bad: ${line}\r\n`,
  );
  const { client } = await serveGateway([port]);
  await expect(client.send(serverAt(port), letter())).rejects.toMatchObject({
    kind: "login",
    detail: "535 Bad: AUTH PLAIN …",
  });
});

test.each(["open", "send"])("cancelling %s hangs up on the server", async (method) => {
  const controller = new AbortController();
  let closed;
  const port = await serve((socket) => {
    closed = once(socket.resume(), "close");
    controller.abort();
  });
  const { client } = await serveGateway([port], { timeout: 600_000 });
  const rest = method === "send" ? [letter(), controller.signal] : [controller.signal];
  await expect(client[method](serverAt(port), ...rest)).rejects.toMatchObject({ kind: "cancelled" });
  await closed;
});

test("opening an account again ends the session that was left behind", async () => {
  const { pop3 } = await serveMailbox();
  const { client } = await serveGateway([pop3]);
  const [first, second] = [await client.open(serverAt(pop3)), await client.open(serverAt(pop3))];
  await expect(client.close(first.session, [])).rejects.toMatchObject({ kind: "cut" });
  await client.close(second.session, []);
});

test("sessions are few, and an idle one ends after a minute", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const sessions = createSessions();
  const close = vi.fn();
  for (let count = 0; count < 9; count++) sessions.add(`account ${count}`, { close });
  expect(close).toHaveBeenCalledTimes(1);
  vi.advanceTimersByTime(60_000);
  expect(close).toHaveBeenCalledTimes(9);
});

test("the plugin serves only `npm start`: not a build, and not Vitest", () => {
  const applies = (command) => mailGateway().apply({}, { command });
  expect(applies("serve")).toBe(false);
  vi.stubEnv("VITEST", "");
  onTestFinished(() => vi.unstubAllEnvs());
  expect([applies("serve"), applies("build")]).toEqual([true, false]);
});
