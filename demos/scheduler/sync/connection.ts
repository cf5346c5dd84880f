import { DeviceError, type DeviceFetch } from "solid-responder/device";
import type * as Tsdav from "tsdav";
import { errorOfStatus, SyncError } from "./sync-error.js";

const LIMITS = { timeout: 60_000, maxBytes: 50_000_000 };

export interface ConnectionOptions {
  readonly user: string;
  readonly password: string;
  readonly fetch: DeviceFetch;
}

/** What each of tsdav's requests takes. */
interface Common {
  headers: Record<string, string>;
  fetchOptions: RequestInit;
  fetch: typeof fetch;
}

/** tsdav's own helper mangles what is not Latin-1. */
function authorization({ user, password }: ConnectionOptions): Record<string, string> {
  if (!user) return {};
  const bytes = Array.from(new TextEncoder().encode(`${user}:${password}`));
  return { authorization: `Basic ${btoa(bytes.map((byte) => String.fromCharCode(byte)).join(""))}` };
}

const loadTsdav = () =>
  import("tsdav").catch(() => {
    throw new SyncError(
      "network",
      "The part that syncs could not be loaded. Check your connection, and reload.",
    );
  });

function explained(error: unknown): SyncError {
  if (error instanceof SyncError) return error;
  if (error instanceof DeviceError && error.kind === "timeout")
    return new SyncError("network", "The server does not answer. Try again later.");
  if (error instanceof DeviceError && error.kind !== "network") return new SyncError("server", error.message);
  // A browser does not tell a script whether the network or CORS was at fault.
  return new SyncError(
    "network",
    "The server cannot be reached. Check your connection and the address, and that the server allows this page (CORS).",
  );
}

function checkAuthentication(response: Response): Response {
  const offer = (response.headers.get("www-authenticate") ?? "").replace(/"[^"]*"/g, "");
  const offers = (scheme: string) => new RegExp(`(^|,)\\s*${scheme}\\b`, "i").test(offer);
  if (response.status !== 401 || !offers("Digest") || offers("Basic")) return response;
  throw new SyncError(
    "server",
    "The server wants Digest authentication, which the Scheduler cannot do. Switch the server to Basic, over https.",
  );
}

/** Makes requests as one user, one at a time. Each ends in an answer or a SyncError. */
export function createConnection(options: ConnectionOptions) {
  const cancelled = new SyncError("cancelled", "Sync was cancelled.");
  let isCancelled = false;
  let interrupt: (() => void) | undefined;

  async function request<Answer>(send: (dav: typeof Tsdav, common: Common) => Promise<Answer>) {
    const dav = await loadTsdav();
    if (isCancelled) throw cancelled;
    const abort = new AbortController();
    const common: Common = {
      headers: authorization(options),
      // Without "omit", a browser answers a 401 with a password dialog of its own.
      fetchOptions: { credentials: "omit", cache: "no-store", signal: abort.signal },
      fetch: async (url, init) => checkAuthentication(await options.fetch(url, { ...init, ...LIMITS })),
    };
    return new Promise<Answer>((resolve, reject) => {
      interrupt = () => {
        reject(cancelled);
        abort.abort();
      };
      send(dav, common).then(resolve, (error: unknown) => reject(explained(error)));
    });
  }

  function cancel(): void {
    isCancelled = true;
    interrupt?.();
  }

  return { request, cancel };
}

export type Connection = ReturnType<typeof createConnection>;

/** What lies at a path in tsdav's parsed XML. */
export const childOf = (node: unknown, ...names: string[]): unknown =>
  names.reduce((parent, name) => (Object(parent) as Record<string, unknown>)[name], node);

/** An element's text, which tsdav may have turned into a number or left in CDATA sections. */
export function textOf(node: unknown): string {
  if (typeof node === "string" || typeof node === "number") return String(node);
  const sections = childOf(node, "_cdata");
  return Array.isArray(sections) ? sections.join("") : typeof sections === "string" ? sections : "";
}

export const isMultistatus = (answer: Tsdav.DAVResponse[]): boolean =>
  childOf(answer[0]?.raw, "multistatus") !== undefined;

/** The resources in an answer. Anything but a multistatus, such as a sign-in page, must not pass for an empty one. */
export function resourcesIn(answer: Tsdav.DAVResponse[], base: string) {
  if (!isMultistatus(answer)) throw errorOfStatus(answer[0]?.status ?? 0);
  return answer
    .filter((each) => textOf(each.href))
    .map(({ href, status, props }) => ({
      href: textOf(href),
      path: new URL(textOf(href), base).pathname,
      status,
      props,
    }));
}
