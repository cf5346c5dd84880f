import { createOnline, useFetch } from "solid-responder/device";
import { expect, test, vi } from "vitest";
import { failureOf, renderUsing } from "./use-service.js";

const URL = "https://api.test/a?token=1";
const using = (fetch, more) => renderUsing(useFetch, { device: { fetch, ...more } });
const never = () => new Promise(() => {});
const streaming = (pull, headers) => () => new Response(new ReadableStream({ pull }), { headers });

test("gives the status, headers, address and body, and sends what it was given", async () => {
  const answer = new Response("Grüße", { status: 404, headers: { etag: "7" } });
  const fetch = vi.fn(() => Object.defineProperty(answer, "url", { value: "https://api.test/b" }));
  const applet = using(fetch);
  const response = await applet.current(URL, { method: "PUT", body: "a", timeout: 5 });
  expect([response.status, response.headers.get("etag"), response.url, await response.text()]).toEqual([
    404,
    "7",
    "https://api.test/b",
    "Grüße",
  ]);
  expect(fetch.mock.calls).toEqual([[URL, { method: "PUT", body: "a", signal: expect.any(Object) }]]);
  expect(applet.pending().timers).toBe(0);
});

test("takes a Request, and an answer without a body", async () => {
  const fetch = vi.fn(() => new Response(null, { status: 204 }));
  const request = new Request("https://api.test/", { method: "POST", body: "abc", redirect: "manual" });
  expect((await using(fetch).current(request)).status).toBe(204);
  expect(fetch.mock.calls[0][1].redirect).toBe("manual");
  const [url, { method, body }] = fetch.mock.calls[0];
  expect([url, method, Buffer.from(body).toString()]).toEqual(["https://api.test/", "POST", "abc"]);
});

test.each([
  ["never answers", never],
  ["stops in the middle of the body", streaming(() => new Promise(() => {}))],
])("times out, also in the background, when the server %s", async (_, fetch) => {
  const applet = using(fetch);
  const failure = failureOf(applet.current(URL));
  applet.suspend();
  await applet.settle();
  applet.advance(29_999);
  expect(applet.pending().timers).toBe(1);
  applet.advance(1);
  expect(await failure).toMatchObject({
    kind: "timeout",
    message: "The server did not answer in 30 seconds.",
  });
});

test("stops reading a body that has no end, and does not begin one that is said to be too large", async () => {
  const pull = vi.fn((stream) => stream.enqueue(new Uint8Array(1000)));
  expect(await failureOf(using(streaming(pull)).current(URL, { maxBytes: 5000 }))).toMatchObject({
    kind: "too-large",
    message: "The answer is larger than 5000 bytes.",
  });
  expect(pull.mock.calls.length).toBeLessThan(10);
  const huge = streaming(() => new Promise(() => {}), { "content-length": "20000001" });
  expect((await failureOf(using(huge).current(URL))).message).toContain("20 MB");
  expect((await using(() => new Response("12345")).current(URL, { maxBytes: 5 })).ok).toBe(true);
});

test("a signal cancels it with an AbortError, and one that is already aborted sends nothing", async () => {
  const fetch = vi.fn(never);
  const applet = using(fetch);
  const controller = new AbortController();
  const failure = failureOf(applet.current(URL, { signal: controller.signal }));
  controller.abort();
  expect((await failure).name).toBe("AbortError");
  expect((await failureOf(applet.current(URL, { signal: controller.signal }))).name).toBe("AbortError");
  expect(fetch.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]);
});

test("a failure names the host, but no token", async () => {
  const applet = using(() => Promise.reject(new TypeError("Failed to fetch")));
  expect(await failureOf(applet.current(URL))).toMatchObject({
    kind: "network",
    message: "api.test cannot be reached, or does not allow this app.",
  });
  applet.device.online = false;
  expect((await failureOf(applet.current(URL))).kind).toBe("offline");
});

test("a test reaches no network unless it says what answers", async () => {
  expect((await failureOf(renderUsing(useFetch).current(URL))).message).toContain("A test fetches nothing");
  expect((await failureOf(using(never, { unsupported: ["network"] }).current(URL))).kind).toBe("unsupported");
  expect(await failureOf(using(never).current(URL, { timeout: NaN }))).toBeInstanceOf(RangeError);
  expect(() => using(never, { unsupported: ["gps"] })).toThrow('"gps"');
});

test("createOnline follows the device", () => {
  const applet = renderUsing(createOnline, { device: { online: false } });
  expect(applet.current()).toBe(false);
  applet.device.online = true;
  expect(applet.current()).toBe(true);
});

test.each([
  [URL, { body: "a" }],
  [URL, { headers: { "a b": "c" } }],
  ["https://ann:secret@api.test/", {}],
])("%s with %j is a mistake, and is not blamed on the server", async (url, init) => {
  const failure = await failureOf(using(never).current(url, init));
  expect([failure.name, failure.message.includes("secret")]).toEqual(["TypeError", false]);
});
