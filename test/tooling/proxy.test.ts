import { once } from "node:events";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { createServer as createVite } from "vite";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { fetchByProxy, PROXY, toHeader } from "../../src/services/network/proxy.js";
import { readHosts } from "../../src/tooling/proxy/hosts.js";
import { devProxy } from "../../src/tooling/vite.js";

const { fetch } = globalThis;
let vite, origin, named, alsoNamed, unnamed, path;

async function startServer() {
  const seen = [];
  const server = createServer(async (incoming, response) => {
    const { method, headers, url } = incoming;
    seen.push({ method, headers, url, body: await text(incoming), closed: once(response, "close") });
    const [, status, location] = /^\/(30\d)\/(.*)/.exec(url) ?? [];
    if (status) return response.writeHead(+status, { location: decodeURIComponent(location) || url }).end();
    if (url === "/silent") return;
    const head = { "content-type": "text/html", "content-encoding": "gzip", "set-cookie": "a=1", etag: "7" };
    response.writeHead(207, head).end(gzipSync("Grüße"));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${server.address().port}`;
  return {
    host,
    origin: `http://${host}`,
    seen,
    close: () => (server.closeAllConnections(), server.close()),
  };
}

beforeAll(async () => {
  [named, alsoNamed, unnamed] = await Promise.all([startServer(), startServer(), startServer()]);
  vite = await createVite({
    configFile: false,
    logLevel: "silent",
    optimizeDeps: { noDiscovery: true },
    plugins: [devProxy({ hosts: [named.host, alsoNamed.host] })],
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  await vite.listen();
  origin = new URL(vite.resolvedUrls.local[0]).origin;
  [, path] = new RegExp(`name="${PROXY}" content="(.*?)"`).exec(
    await vite.transformIndexHtml("/", "<head></head>"),
  );
  // What a page of that server has.
  vi.stubGlobal("document", { baseURI: origin, querySelector: () => ({ content: path }) });
  vi.stubGlobal("location", { origin });
  vi.stubGlobal("fetch", (url, init) =>
    url === path ? fetch(origin + path, { ...init, headers: { ...init.headers, origin } }) : fetch(url, init),
  );
});
afterAll(async () => {
  vi.unstubAllGlobals();
  for (const server of [named, alsoNamed, unnamed]) server.close();
  await vite.close();
});

const redirect = (status, to) => `${named.origin}/${status}/${encodeURIComponent(to)}`;

test("passes on the method, the headers and the body, and brings back all but cookies", async () => {
  const init = {
    method: "REPORT",
    headers: { authorization: "Basic a" },
    body: new URLSearchParams({ a: "é" }),
  };
  const response = await fetchByProxy(`${named.origin}/a?b`, init);
  expect(named.seen.at(-1)).toMatchObject({ method: "REPORT", url: "/a?b", body: "a=%C3%A9" });
  expect(named.seen.at(-1).headers).toMatchObject({ authorization: "Basic a", "content-type": /urlencoded/ });
  expect(named.seen.at(-1).headers.origin).toBeUndefined();
  expect([response.status, await response.text(), response.url]).toEqual([
    207,
    "Grüße",
    `${named.origin}/a?b`,
  ]);
  expect(["etag", "set-cookie"].map((name) => response.headers.get(name))).toEqual(["7", null]);
});

test("follows redirects among the named hosts, and keeps a password from another", async () => {
  const init = { method: "PROPFIND", headers: { authorization: "Basic a" }, body: "x" };
  expect((await fetchByProxy(redirect(301, "/b"), init)).url).toBe(`${named.origin}/b`);
  expect(named.seen.at(-1)).toMatchObject({
    method: "PROPFIND",
    body: "x",
    headers: { authorization: "Basic a" },
  });
  await fetchByProxy(redirect(303, `${alsoNamed.origin}/c`), init);
  expect(alsoNamed.seen.map(({ method, headers }) => [method, headers.authorization])).toEqual([
    ["GET", undefined],
  ]);
  await expect(fetchByProxy(redirect(302, ""), {})).rejects.toThrow("redirects too often");
});

test("reaches no host that was not named, not even by a redirect", async () => {
  expect(await fetchByProxy(unnamed.origin, {})).toBeUndefined();
  await expect(fetchByProxy(redirect(302, unnamed.origin), {})).rejects.toThrow(
    `redirects to ${unnamed.host}`,
  );
  expect(unnamed.seen).toEqual([]);
});

test("hangs up on the server when the page cancels", async () => {
  const controller = new AbortController();
  const answer = fetchByProxy(`${named.origin}/silent`, { signal: controller.signal });
  await expect.poll(() => named.seen.at(-1).url).toBe("/silent");
  controller.abort();
  await expect(answer).rejects.toMatchObject({ name: "AbortError" });
  await named.seen.at(-1).closed;
});

test.each([
  ["another site's page", () => ({ origin: unnamed.origin })],
  ["no page", () => ({})],
  ["a name that is not loopback", () => ({ origin: "http://app.localhost", host: "app.localhost" })],
])("refuses %s", async (_, headers) => {
  const before = named.seen.length;
  const asked = toHeader({ url: named.origin, method: "GET", headers: [] });
  const sent = request(origin + path, { method: "POST", headers: { [PROXY]: asked, ...headers() } }).end();
  const [response] = await once(sent, "response");
  expect([response.resume().statusCode, named.seen.length]).toEqual([403, before]);
});

test("a name matches its own host and ports alone", () => {
  const isNamed = readHosts(["API.example.com", "*.example.org", "dav.test:5232", "dav.test:443"]);
  const yes = [
    "https://api.example.com/a",
    "http://p1.caldav.example.org",
    "http://dav.test:5232",
    "https://dav.test",
  ];
  const no = [
    "https://api.example.com:8080",
    "https://example.org",
    "https://notexample.org",
    "http://dav.test",
    "ftp://api.example.com",
  ];
  expect([...yes, ...no].filter((url) => isNamed(new URL(url)))).toEqual(yes);
});

test.each(["*", "*.com", "https://a.test", "a.test/b", "a.test:99999", "", 7])(
  "refuses the host %j",
  (host) => {
    expect(() => devProxy({ hosts: [host] })).toThrow("devProxy() got the host");
  },
);
