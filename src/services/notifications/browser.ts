import type { Platform } from "../../engine/runtime/platform.js";
import { unsupported } from "../device/device-error.js";
import { bringToFront, kaiosNavigator, onSystemMessage, registerWorker } from "../device/kaios.js";
import type { NotificationService } from "./service.js";

const permissionMethods = {
  permission: () => Notification.permission,
  request: () => Notification.requestPermission(),
};

const closeAll = (shown: readonly Notification[]) => shown.forEach((each) => each.close());

/** The system tells of a click by a message, for which it starts a closed app. */
const watchMessages: NotificationService["watch"] = (listener) =>
  onSystemMessage("notification", ({ clicked, tag }: { clicked: boolean; tag: string }) => {
    if (!clicked) return;
    bringToFront();
    listener(tag);
  });

const workerNotifications = (): NotificationService => ({
  ...permissionMethods,
  show: async (title, content) => (await registerWorker()).showNotification(title, content),
  close: async (tag) => closeAll(await (await registerWorker()).getNotifications({ tag })),
  watch: watchMessages,
});

/** On 2.5 a click comes as an event to the page that has shown the notification, and as a message once that is gone. */
function pageNotifications(hasMessages: boolean): NotificationService {
  const shown = new Map<string, Notification>();
  let onClick: ((tag: string) => void) | undefined;
  const stored = Notification as { get?: (filter: { tag: string }) => Promise<Notification[]> };

  function show(title: string, content: NotificationOptions & { tag: string }): void {
    const { tag } = content;
    const notification = new Notification(title, content);
    shown.set(tag, notification);
    notification.onclose = () => shown.get(tag) === notification && shown.delete(tag);
    notification.onclick = () => {
      notification.close();
      window.focus();
      bringToFront();
      onClick?.(tag);
    };
  }

  return {
    ...permissionMethods,
    show: (title, content) =>
      Promise.resolve()
        .then(() => show(title, content))
        .catch((cause: unknown) => {
          // Chrome on Android has the class, but refuses to construct it.
          throw cause instanceof TypeError ? unsupported("show notifications") : cause;
        }),
    async close(tag) {
      shown.get(tag)?.close();
      closeAll((await stored.get?.({ tag })) ?? []);
    },
    watch(listener) {
      onClick = listener;
      const stop = hasMessages ? watchMessages(listener) : undefined;
      return () => {
        onClick = undefined;
        stop?.();
      };
    },
  };
}

export function detectNotifications(platform: Platform | undefined): NotificationService | undefined {
  // Cloud Phone's browser is on a server, where nobody would see one.
  if (platform === "cloud-phone" || typeof Notification === "undefined") return undefined;
  const system = kaiosNavigator<{ mozSetMessageHandler: unknown }>();
  return system.b2g ? workerNotifications() : pageNotifications(Boolean(system.mozSetMessageHandler));
}
