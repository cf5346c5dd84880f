import { batch, createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import { checkOptions } from "../../engine/runtime/options.js";
import { useOuter } from "../../solid/contexts.js";
import { DeviceError, unsupported } from "../device/device-error.js";
import { useService } from "../device/provider.js";
import { detectLocation } from "./browser.js";
import type { GeoPosition } from "./service.js";

export interface GeolocationOptions {
  /** While it returns false, location is off, and the user is not asked for permission. Default: true. */
  active?: Accessor<boolean>;
  /** Asks for a GPS position, which is slower and uses more power. Default: false. */
  highAccuracy?: boolean;
}

/** What `createGeolocation` returns. Its properties are reactive. */
export interface DeviceLocation {
  /** Whether the device is looking for a position, has found one, or cannot give one. */
  readonly state: "unsupported" | "off" | "locating" | "found" | "failed";
  /** The last known position. It is kept after a failure. */
  readonly position: GeoPosition | undefined;
  /** The error, while the state is "failed" or "unsupported". */
  readonly error: DeviceError | undefined;
  /** Tries again, for example after the user has changed a permission. */
  readonly retry: () => void;
}

/** Tracks the device's position. It pauses while the applet is suspended, and stops when the component unmounts. */
export function createGeolocation(options: GeolocationOptions = {}): DeviceLocation {
  checkOptions("createGeolocation()", options, "active highAccuracy");
  const { stage } = useOuter("createGeolocation()").tree;
  const service = useService("createGeolocation()", "location", detectLocation);
  const [state, setState] = createSignal<DeviceLocation["state"]>(service ? "off" : "unsupported");
  const [position, setPosition] = createSignal<GeoPosition>();
  const [error, setError] = createSignal(service ? undefined : unsupported("find its location"));
  const [tries, setTries] = createSignal(0);
  const isOn = createMemo(() => (options.active?.() ?? true) && !stage.suspended() && !stage.stopped());

  const follow = (update: GeoPosition | DeviceError) =>
    batch(() => {
      const hasFailed = update instanceof DeviceError;
      if (!hasFailed) setPosition(update);
      setError(hasFailed ? update : undefined);
      setState(hasFailed ? "failed" : "found");
    });

  createEffect(
    on([isOn, tries], ([wanted]) => {
      if (!service) return;
      setError();
      setState(wanted ? "locating" : "off");
      if (wanted) onCleanup(service.watch({ highAccuracy: options.highAccuracy ?? false }, follow));
    }),
  );

  return {
    get state() {
      return state();
    },
    get position() {
      return position();
    },
    get error() {
      return error();
    },
    retry: () => void setTries((count) => count + 1),
  };
}
