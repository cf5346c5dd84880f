import { createComponent, createContext, mergeProps, untrack, useContext, type JSX } from "solid-js";
import { checkOptions } from "../../engine/runtime/options.js";
import type { Platform } from "../../engine/runtime/platform.js";
import { enclosingResponder } from "../../solid/internals.js";
import type { AlarmService } from "../alarms/service.js";
import type { AudioService } from "../audio/service.js";
import type { FileService } from "../files/service.js";
import type { LinkService } from "../links/service.js";
import type { LocationService } from "../location/service.js";
import type { NetworkService } from "../network/service.js";
import type { NotificationService } from "../notifications/service.js";
import { requireOwner } from "../require-owner.js";
import type { WakeLockService } from "../wake-lock/service.js";

/** An implementation for each device service. Leave one out to use the platform's own, or pass `null` to make it unsupported. */
export interface DeviceServices {
  /** The implementation behind `useFetch` and `createOnline`. */
  network?: NetworkService | null;
  /** The implementation behind `createAudio`. */
  audio?: AudioService | null;
  /** The implementation behind `createWakeLock`. */
  wakeLock?: WakeLockService | null;
  /** The implementation behind `createNotifications`. */
  notifications?: NotificationService | null;
  /** The implementation behind `createAlarms`. With `null`, alarms ring only while the applet is running. */
  alarms?: AlarmService | null;
  /** The implementation behind `useLinks`. */
  links?: LinkService | null;
  /** The implementation behind `useFiles`. */
  files?: FileService | null;
  /** The implementation behind `createGeolocation`. */
  location?: LocationService | null;
}

export const SERVICE_NAMES = "network audio wakeLock notifications alarms links files location";

export const DeviceContext = /* @__PURE__ */ createContext<DeviceServices>({});

export interface DeviceProviderProps {
  /** The implementations, which override those of an enclosing provider. Later changes are ignored. */
  services: DeviceServices;
  /** The components that use these services. */
  children?: JSX.Element;
}

/** Gives the components inside it your own implementations of device services. Put it around a Screen or inside one. */
export function DeviceProvider(props: DeviceProviderProps): JSX.Element {
  const { services } = props;
  checkOptions("<DeviceProvider>'s services", services, SERVICE_NAMES);
  return createComponent(DeviceContext.Provider, {
    value: mergeProps(useContext(DeviceContext), services),
    get children() {
      return props.children;
    },
  });
}

/** Returns the provided implementation of a service, or else the platform's. `user` names the caller in errors. */
export function useService<Name extends keyof DeviceServices>(
  user: string,
  name: Name,
  detect: (platform: Platform | undefined) => NonNullable<DeviceServices[Name]> | undefined,
): NonNullable<DeviceServices[Name]> | undefined {
  requireOwner(user);
  const given: unknown = untrack(() => useContext(DeviceContext)[name]);
  if (given === undefined) return detect(enclosingResponder()?.tree.stage.platform);
  return (given as DeviceServices[Name]) ?? undefined;
}
