import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import type { ReadableStream } from "node:stream/web";
import type { Plugin } from "vite";
import { checkOptions } from "../../engine/runtime/options.js";
import {
  fromHeader,
  PROXY,
  toHeader,
  type ProxyAnswer,
  type ProxyRequest,
} from "../../services/network/proxy.js";
import { forward } from "./forward.js";
import { readHosts } from "./hosts.js";

export interface DevProxyOptions {
  /** All that it may reach, as in `["api.example.com", "*.example.org", "localhost:5232"]`. Without a port, only 80 and 443. */
  hosts: readonly string[];
}

const PATH = `/__${PROXY}`;
const LOOPBACK = /^(localhost|\[?::1\]?|(::ffff:)?127(\.\d+){3})(:\d+)?$/;
/** The body arrives unpacked, and KaiOS keeps no cookies for such a request either. */
const NOT_RETURNED = /^(content-encoding|content-length|transfer-encoding|connection|set-cookie)$/;

/** Another site's name can be made to resolve to this machine, so the Host must be loopback as well as the caller. */
const isOwnPage = ({ method, headers, socket }: IncomingMessage) =>
  method === "POST" &&
  LOOPBACK.test(socket.remoteAddress ?? "") &&
  LOOPBACK.test(headers.host ?? "") &&
  headers.origin?.replace(/^https?:\/\//, "") === headers.host;

async function serve(incoming: IncomingMessage, reply: ServerResponse, isNamed: (url: URL) => boolean) {
  // Another site's content must never be taken for a page of this one.
  const answer = (value: ProxyAnswer) =>
    reply.writeHead(200, { [PROXY]: toHeader(value), "content-type": "application/octet-stream" });
  const hangUp = new AbortController();
  reply.on("close", () => hangUp.abort());
  try {
    const request = fromHeader(String(incoming.headers[PROXY])) as ProxyRequest;
    if (!isNamed(new URL(request.url))) return void answer({}).end();
    const response = await forward(request, await buffer(incoming), isNamed, hangUp.signal);
    const { status, statusText, url, body } = response;
    const headers = [...response.headers].filter(([name]) => !NOT_RETURNED.test(name));
    answer({
      head: { status, statusText, headers, url, redirected: url !== request.url.replace(/#.*/, "") },
    });
    await pipeline(body ? Readable.fromWeb(body as ReadableStream) : [], reply);
  } catch (error) {
    if (reply.headersSent) reply.destroy();
    else answer({ failure: (error as Error).message }).end();
  }
}

/** Lets `useFetch` reach these hosts from the dev server's pages, as it can on KaiOS, whatever CORS says. */
export function devProxy(options: DevProxyOptions): Plugin {
  checkOptions("devProxy()", options, "hosts");
  const isNamed = readHosts((options as Partial<DevProxyOptions> | undefined)?.hosts);
  return {
    name: "solid-responder:dev-proxy",
    apply: (_, { command }) => command === "serve" && options.hosts.length > 0,
    transformIndexHtml: () => [{ tag: "meta", attrs: { name: PROXY, content: PATH }, injectTo: "head" }],
    configureServer(server) {
      server.middlewares.use(PATH, (request, reply) => {
        if (isOwnPage(request)) void serve(request, reply, isNamed);
        else reply.writeHead(403).end("The proxy serves only this server's own pages, on this machine.");
      });
    },
  };
}
