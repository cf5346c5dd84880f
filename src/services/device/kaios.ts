import type { Cancel } from "../../engine/runtime/host.js";

/** The service worker that the KaiOS build adds to a package. */
export const WORKER = "system-worker.js";

/** What the APIs of KaiOS 2.5 return instead of a promise. */
export interface DomRequest<Result> {
  readonly result: Result;
  readonly error: unknown;
  onsuccess: (() => void) | null;
  onerror: (() => void) | null;
}

export const resultOf = <Result>(request: DomRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is a DOMError
    request.onerror = () => reject(request.error);
  });

/** `navigator` as 2.5 has it, with the members that 3 and later have moved into `b2g`. */
export const kaiosNavigator = <Members>(): Partial<Members> & { b2g?: Partial<Members> } =>
  (typeof navigator === "undefined" ? {} : navigator) as Partial<Members>;

interface Messaging {
  mozSetMessageHandler(name: string, handler: (message: never) => void): void;
  mozApps: { getSelf(): DomRequest<{ launch(): void } | null> };
}

/** Resolves once the worker can show notifications and take system messages. */
export async function registerWorker(): Promise<ServiceWorkerRegistration> {
  await navigator.serviceWorker.register(`/${WORKER}`);
  return navigator.serviceWorker.ready;
}

/** KaiOS 2.5 allows one handler for each message, so that handler calls all of these listeners. */
const listeners = /* @__PURE__ */ new Map<string, Set<(message: never) => void>>();

/** Listens for a system message: on 2.5 directly, and later by way of the worker. */
export function onSystemMessage(name: string, listener: (message: never) => void): Cancel {
  const system = kaiosNavigator<Messaging>();
  if (system.mozSetMessageHandler) {
    const all = (listeners.get(name) ?? new Set()).add(listener);
    listeners.set(name, all);
    system.mozSetMessageHandler(name, (message) => all.forEach((each) => each(message)));
    return () => void all.delete(listener);
  }
  const relay = ({ data }: MessageEvent<{ systemMessage?: string; detail: never } | null>) =>
    data?.systemMessage === name && listener(data.detail);
  navigator.serviceWorker.addEventListener("message", relay);
  return () => navigator.serviceWorker.removeEventListener("message", relay);
}

/** Shows the app, which KaiOS 2.5 starts in the background for a system message. On later versions the worker shows it. */
export function bringToFront(): void {
  const request = kaiosNavigator<Messaging>().mozApps?.getSelf();
  if (request) request.onsuccess = () => request.result?.launch();
}
