interface WindowClient {
  postMessage(message: unknown): void;
  focus(): Promise<unknown>;
}

interface WorkerEvent {
  readonly name: string;
  readonly data: { json(): unknown };
  readonly notification: { readonly tag: string; close(): void };
  waitUntil(work: Promise<unknown>): void;
}

interface WorkerScope {
  readonly clients: {
    matchAll(options: object): Promise<WindowClient[]>;
    openWindow(url: string): Promise<WindowClient | null>;
  };
  readonly registration: { showNotification(title: string, options: object): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

/**
 * The service worker by which KaiOS 3 and later reach an app that may be closed. It goes into the package as its own
 * source text, so it may use nothing from outside itself.
 */
export function relaySystemMessages(scope: WorkerScope, appName: string): void {
  const OWN_TAG = "solid-responder:alarm";

  function tellApp(systemMessage: string, detail: unknown): Promise<unknown> {
    const message = { systemMessage, detail };
    return scope.clients.matchAll({ type: "window", includeUncontrolled: true }).then((windows) => {
      const open = windows[0];
      if (!open)
        return scope.clients.openWindow("/index.html").then((opened) => opened?.postMessage(message));
      open.postMessage(message);
      return open.focus();
    });
  }

  scope.addEventListener("install", (event) => event.waitUntil(scope.skipWaiting()));
  scope.addEventListener("systemmessage", (event) => {
    if (event.name !== "alarm") return;
    // If the system lets no window come forward, a notification is the user's way to the app.
    const notify = () => scope.registration.showNotification(appName, { tag: OWN_TAG });
    event.waitUntil(tellApp("alarm", event.data.json()).catch(notify));
  });
  scope.addEventListener("notificationclick", (event) => {
    const { tag } = event.notification;
    event.notification.close();
    event.waitUntil(tellApp("notification", { tag, clicked: tag !== OWN_TAG }));
  });
}
