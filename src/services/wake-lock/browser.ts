import type { Platform } from "../../engine/runtime/platform.js";
import { kaiosNavigator } from "../device/kaios.js";
import type { WakeLockService } from "./service.js";

interface Locks {
  requestWakeLock(topic: string): { unlock(): void };
}

interface Sentinel {
  onrelease: (() => void) | null;
  release(): Promise<void>;
}

export function detectWakeLock(platform: Platform | undefined): WakeLockService | undefined {
  const system = kaiosNavigator<Locks>();
  const kaios = system.b2g ?? system;
  if (kaios.requestWakeLock)
    return {
      request() {
        const lock = kaios.requestWakeLock?.("screen");
        return Promise.resolve(() => lock?.unlock());
      },
    };
  // Cloud Phone's browser is on a server, and cannot control the handset's screen.
  if (platform === "cloud-phone" || !("wakeLock" in system)) return undefined;
  return {
    async request(onLost) {
      const lock = await (system.wakeLock as { request(type: string): Promise<Sentinel> }).request("screen");
      // eslint-disable-next-line local/gecko-48 -- KaiOS has its own lock, above
      lock.onrelease = onLost;
      return () => void lock.release();
    },
  };
}
