import type { ProxyRequest } from "../../services/network/proxy.js";

const MOST_REDIRECTS = 10;
/** These describe one connection, or what only the proxy may say. */
const NOT_SENT =
  /^(host|connection|keep-alive|upgrade|expect|te|transfer-encoding|content-length|proxy-.*)$/i;

/** Sends a request on. It follows redirects itself, so that none leads to a host that was not named. */
export async function forward(
  request: ProxyRequest,
  content: Buffer,
  isNamed: (url: URL) => boolean,
  signal: AbortSignal,
): Promise<Response> {
  const headers = new Headers(request.headers.filter(([name]) => !NOT_SENT.test(name)));
  let url = new URL(request.url);
  let { method } = request;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const body = /^(GET|HEAD)$/.test(method) ? undefined : (content as BodyInit);
    const response = await fetch(url, { method, headers, body, signal, redirect: "manual" }).catch(() => {
      throw new Error(`${url.host} cannot be reached.`);
    });
    const { status } = response;
    const location = [301, 302, 303, 307, 308].includes(status) && response.headers.get("location");
    if (!location) return response;
    await response.body?.cancel();
    const next = new URL(location, url);
    if (!isNamed(next))
      throw new Error(`${url.host} redirects to ${next.host}, which is not among the hosts of devProxy().`);
    if (next.origin !== url.origin) for (const name of ["authorization", "cookie"]) headers.delete(name);
    if ((status === 303 && method !== "HEAD") || (status < 303 && method === "POST")) method = "GET";
    url = next;
  }
  throw new Error(`${url.host} redirects too often.`);
}
