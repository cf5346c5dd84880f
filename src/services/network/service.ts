export interface NetworkService {
  /** As the global `fetch`. One that resolves only with the whole body tells `onSize` how many bytes it expects or has. */
  fetch(url: string, init: RequestInit, onSize: (bytes: number) => void): Promise<Response>;
  isOnline(): boolean;
  /** Calls back when `isOnline` may have changed. Returns the function that stops it. */
  watch(listener: () => void): () => void;
}

export interface ResponseHead {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HeadersInit;
  /** Where the redirects led. */
  readonly url: string;
  readonly redirected: boolean;
}

/** A Response's constructor takes no address, so this adds one to a response and to each of its clones. */
function withAddress(response: Response, address: Pick<ResponseHead, "url" | "redirected">): Response {
  return Object.defineProperties(response, {
    url: { value: address.url },
    redirected: { value: address.redirected },
    clone: { value: () => withAddress(Response.prototype.clone.call(response), address) },
  });
}

/** The constructor throws if a response with one of these statuses has a body. */
const WITHOUT_BODY = [204, 205, 304];

export function responseOf(body: BodyInit | null, head: ResponseHead): Response {
  const { status, statusText, headers, url, redirected } = head;
  const response = new Response(WITHOUT_BODY.includes(status) ? null : body, { status, statusText, headers });
  return withAddress(response, { url, redirected });
}
