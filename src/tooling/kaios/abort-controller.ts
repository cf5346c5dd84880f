/**
 * Gives Gecko 48 an AbortController, which core-js has not. It goes into the package as its own source text, so it may
 * use nothing from outside itself.
 */
export function addAbortController(): void {
  if ("AbortController" in window) return;
  function AbortController(this: Record<string, unknown>): void {
    // Gecko 48 cannot construct an EventTarget, but a node is one.
    const signal = Object.assign(document.createDocumentFragment(), {
      aborted: false,
      reason: undefined,
      onabort: null as ((event: Event) => void) | null,
      throwIfAborted() {
        if (signal.aborted) throw signal.reason as unknown;
      },
    });
    signal.addEventListener("abort", (event) => signal.onabort?.(event));
    this["signal"] = signal;
    this["abort"] = (reason: unknown = new DOMException("The operation was aborted.", "AbortError")) => {
      if (!signal.aborted) Object.assign(signal, { aborted: true, reason }).dispatchEvent(new Event("abort"));
    };
  }
  Object.assign(window, { AbortController });
}
