import type { Rolldown } from "vite";
import { ownModulesIn } from "./modules.js";
import type { Need } from "./permissions.js";

export interface Service extends Need {
  /** The system message that starts a closed app for it. */
  readonly message?: "alarm" | "notification";
}

const NOTIFY = { "desktop-notification": {} };

/** By the module that an applet bundles only if it uses the service. */
const SERVICES: Record<string, Service> = {
  "network/use-fetch": { user: "useFetch()", permissions: { systemXHR: {} } },
  "audio/create-audio": {
    user: "createAudio()",
    permissions: { "audio-channel-content": {}, volumemanager: {} },
  },
  "notifications/create-notifications": {
    user: "createNotifications()",
    permissions: NOTIFY,
    message: "notification",
  },
  "alarms/create-alarms": {
    user: "createAlarms()",
    permissions: { alarms: {}, ...NOTIFY },
    message: "alarm",
  },
  "files/use-files": {
    user: "useFiles()",
    permissions: { "device-storage:sdcard": { access: "readcreate" } },
  },
  "location/create-geolocation": { user: "createGeolocation()", permissions: { geolocation: {} } },
  "camera/camera": { user: "createCamera()", permissions: { "video-capture": {} } },
};

/** The services that are left in a script after tree shaking. */
export function servicesIn(chunk: Rolldown.OutputChunk): Service[] {
  const kept = ownModulesIn(chunk);
  return Object.entries(SERVICES).flatMap(([module, service]) =>
    kept.includes(`src/services/${module}`) ? [service] : [],
  );
}
