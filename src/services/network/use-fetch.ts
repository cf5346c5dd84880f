import { DeviceError, unsupported } from "../device/device-error.js";
import { useService } from "../device/provider.js";
import { useTimeout } from "../time/timeout.js";
import { detectNetwork } from "./browser.js";
import { responseOf, type NetworkService } from "./service.js";

export interface FetchLimits {
  /** The time limit for the whole response, including its body, in milliseconds. Default: 30,000. */
  timeout?: number;
  /** The maximum size of the response body, in bytes. Default: 20,000,000. */
  maxBytes?: number;
}

/** As the global `fetch`, but it resolves only once the whole body has arrived. */
export type DeviceFetch = (
  resource: string | URL | Request,
  init?: RequestInit & FetchLimits,
) => Promise<Response>;

async function readRequest(request: Request): Promise<RequestInit> {
  const { method, headers, cache, credentials, mode, redirect, referrerPolicy } = request;
  const body = /^(GET|HEAD)$/.test(method) ? undefined : await request.arrayBuffer();
  const signal = "signal" in request ? request.signal : undefined;
  return { method, headers, body, signal, cache, credentials, mode, redirect, referrerPolicy };
}

/** A back end would report these mistakes as a server that cannot be reached. */
function checkRequest(url: string, { method = "GET", headers, body }: RequestInit): void {
  // It throws for a name or a value that a header cannot have.
  new Headers(headers);
  if (body && /^(GET|HEAD)$/i.test(method)) throw new TypeError(`A ${method} request cannot have a body.`);
  if (/^\s*https?:\/\/[^/?#]*@/i.test(url))
    throw new TypeError("An address cannot hold a user name or a password.");
}

/** Reads a body that streams, so that the limits hold for all of it. */
async function readBody(response: Response, onSize: (bytes: number) => void): Promise<Response> {
  /* eslint-disable local/gecko-48 -- a response has no body there, and comes whole */
  const reader = "body" in response && response.body?.getReader();
  if (!reader) return response;
  onSize(Number(response.headers.get("content-length")));
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onSize((size += next.value.length));
  }
  /* eslint-enable */
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return responseOf(bytes, response);
}

function failureOf(cause: unknown, url: string, service: NetworkService): DeviceError {
  if (cause instanceof DeviceError) return cause;
  if (!service.isOnline()) return new DeviceError("offline", "There is no network connection.", cause);
  // Not the whole address, which may hold a token.
  const host = /^https?:\/\/([^/?#]+)/i.exec(url)?.[1] ?? "The server";
  return new DeviceError("network", `${host} cannot be reached, or does not allow this app.`, cause);
}

const sizeOf = (bytes: number) => (bytes >= 1e6 ? `${bytes / 1e6} MB` : `${bytes} bytes`);

/** Returns a `fetch` with a timeout and a size limit, which crosses origins on KaiOS. */
export function useFetch(): DeviceFetch {
  const service = useService("useFetch()", "network", detectNetwork);
  const after = useTimeout();

  return async function fetch(resource, options = {}) {
    if (typeof resource === "object" && "url" in resource)
      return fetch(resource.url, { ...(await readRequest(resource)), ...options });
    const { timeout = 30_000, maxBytes = 20_000_000, signal, ...init } = options;
    if (!(timeout > 0 && maxBytes >= 0))
      throw new RangeError(
        `fetch() got timeout: ${timeout} and maxBytes: ${maxBytes}. Give numbers above 0.`,
      );
    if (!service) throw unsupported("use the network");
    const url = String(resource);
    checkRequest(url, init);
    const request = new AbortController();
    let stop!: (reason: unknown) => void;
    const stopped = new Promise<never>((_, reject) => (stop = reject));
    // Gecko 84's signals have no reason.
    const cancel = () => stop(signal?.reason ?? new DOMException("The request was cancelled.", "AbortError"));

    async function send(network: NetworkService): Promise<Response> {
      const tooLarge = new DeviceError("too-large", `The answer is larger than ${sizeOf(maxBytes)}.`);
      function check(bytes: number): void {
        if (bytes > maxBytes) throw tooLarge;
        // A back end may go on sending what nobody waits for.
        if (request.signal.aborted) throw request.signal.reason;
      }
      try {
        const onSize = (bytes: number) => bytes > maxBytes && stop(tooLarge);
        return await readBody(await network.fetch(url, { ...init, signal: request.signal }, onSize), check);
      } catch (cause) {
        throw failureOf(cause, url, network);
      }
    }

    const late = `The server did not answer in ${timeout / 1000} seconds.`;
    const cancelTimer = after(() => stop(new DeviceError("timeout", late)), timeout);
    signal?.addEventListener("abort", cancel);
    if (signal?.aborted) cancel();
    try {
      return await (signal?.aborted ? stopped : Promise.race([stopped, send(service)]));
    } catch (error) {
      request.abort();
      throw error;
    } finally {
      cancelTimer();
      signal?.removeEventListener("abort", cancel);
    }
  };
}
