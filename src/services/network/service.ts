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

/** The constructor takes no address, and no body with some statuses. */
export function responseOf(body: BodyInit | null, head: ResponseHead): Response {
  const { status, statusText, headers, url, redirected } = head;
  const response = new Response([204, 205, 304].includes(status) ? null : body, {
    status,
    statusText,
    headers,
  });
  return Object.defineProperties(response, { url: { value: url }, redirected: { value: redirected } });
}
