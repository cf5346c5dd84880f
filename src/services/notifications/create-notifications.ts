import { createSignal } from "solid-js";
import { checkOptions } from "../../engine/runtime/options.js";
import { createGuard } from "../../solid/guard.js";
import { onDispose } from "../../solid/internals.js";
import { withDeviceErrors, denied, unsupported } from "../device/device-error.js";
import { useService } from "../device/provider.js";
import { detectNotifications } from "./browser.js";
import type { NotificationContent } from "./service.js";

export interface Notifications {
  /** The current permission, which is "default" until the user has been asked. It is reactive. */
  readonly permission: NotificationPermission | "unsupported";
  /** Asks for permission, unless the user has already answered. Call it from a key handler. Resolves to true if permission is granted. */
  readonly request: () => Promise<boolean>;
  /** Shows a notification, asking for permission first if necessary. If it fails, it rejects with a DeviceError. */
  readonly show: (title: string, content?: NotificationContent) => Promise<void>;
  /** Removes the notification with this tag, if there is one. */
  readonly close: (tag: string) => Promise<void>;
}

const ACTION = "show notifications";

/** The system's notifications. `onClick` gets the tag of one that the user opens. */
export function createNotifications(options: { onClick?: (tag: string) => unknown } = {}): Notifications {
  checkOptions("createNotifications()", options, "onClick");
  const service = useService("createNotifications()", "notifications", detectNotifications);
  const guard = createGuard("notifications");
  const [permission, setPermission] = createSignal(service?.permission() ?? ("unsupported" as const));
  if (service) onDispose(service.watch((tag) => guard(() => options.onClick?.(tag))));

  async function request(): Promise<boolean> {
    if (!service) return false;
    const known = service.permission();
    return setPermission(known === "default" ? await service.request() : known) === "granted";
  }

  return {
    get permission() {
      return permission();
    },
    request,
    async show(title, content = {}) {
      checkOptions("show()", content, "body tag icon");
      if (!service) throw unsupported(ACTION);
      if (!(await request())) throw denied(ACTION);
      await withDeviceErrors(ACTION, () => service.show(title, { ...content, tag: content.tag ?? title }));
    },
    close: (tag) => withDeviceErrors("close a notification", () => service?.close(tag)),
  };
}
