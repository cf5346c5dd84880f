import { DeviceError } from "../device/device-error.js";
import { responseOf, type ResponseHead } from "./service.js";

/** The name of the meta tag that gives the proxy's path, and of the header that carries requests and answers. */
export const PROXY = "solid-responder-proxy";

export interface ProxyRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: [string, string][];
}

/** An answer with neither field means that the proxy does not serve that host. */
export interface ProxyAnswer {
  readonly head?: ResponseHead;
  readonly failure?: string;
}

export const toHeader = (value: ProxyRequest | ProxyAnswer): string =>
  encodeURIComponent(JSON.stringify(value));

export const fromHeader = (text: string): unknown => JSON.parse(decodeURIComponent(text));

/** Resolves to undefined if the page has no proxy, or the address is not one for it. */
export async function fetchByProxy(given: string, init: RequestInit): Promise<Response | undefined> {
  const path = document.querySelector<HTMLMetaElement>(`meta[name="${PROXY}"]`)?.content;
  const url = path && new URL(given, document.baseURI);
  if (!url || !/^https?:$/.test(url.protocol) || url.origin === location.origin) return undefined;

  // A Request works out the body's bytes and its type, and drops headers that KaiOS would send.
  const { method, body } = init;
  const request = new Request(url, { method, body });
  const headers: [string, string][] = [];
  const own = new Headers(init.headers);
  own.forEach((value, name) => headers.push([name, value]));
  request.headers.forEach((value, name) => own.has(name) || headers.push([name, value]));
  const reply = await fetch(path, {
    method: "POST",
    headers: { [PROXY]: toHeader({ url: url.href, method: request.method, headers }) },
    body: await request.arrayBuffer(),
    signal: init.signal,
  });
  const { head, failure } = fromHeader(reply.headers.get(PROXY) ?? "{}") as ProxyAnswer;
  if (failure) throw new DeviceError("network", failure);
  return head && responseOf("body" in reply ? reply.body : await (reply as Response).blob(), head);
}
