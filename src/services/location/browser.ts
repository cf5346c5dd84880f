import type { Platform } from "../../engine/runtime/platform.js";
import { denied, DeviceError } from "../device/device-error.js";
import type { LocationService } from "./service.js";

const [DENIED, TIMEOUT] = [1, 3];
/** In milliseconds. A receiver that has been off may need this long to find its satellites. */
const FIX_TIMEOUT = 120_000;

/** Engines give null or NaN for what they do not know. */
const known = (value: number | null) => (value === null || isNaN(value) ? undefined : value);

function errorOf(cause: { code: number }): DeviceError {
  if (cause.code === DENIED) return denied("know your location", cause);
  return new DeviceError(
    cause.code === TIMEOUT ? "timeout" : "failed",
    "Your location cannot be found.",
    cause,
  );
}

/** KaiOS has the browser's own API. */
export function detectLocation(platform: Platform | undefined): LocationService | undefined {
  // Cloud Phone's browser is on a server, and would give that server's location.
  if (platform === "cloud-phone" || typeof navigator === "undefined" || !("geolocation" in navigator))
    return undefined;
  const { geolocation } = navigator;
  return {
    watch({ highAccuracy }, report) {
      const id = geolocation.watchPosition(
        (position) => {
          const { latitude, longitude, accuracy, altitude, speed, heading } = position.coords;
          const others = { altitude: known(altitude), speed: known(speed), heading: known(heading) };
          report({ latitude, longitude, accuracy, ...others });
        },
        (cause) => report(errorOf(cause)),
        { enableHighAccuracy: highAccuracy, timeout: FIX_TIMEOUT },
      );
      return () => geolocation.clearWatch(id);
    },
  };
}
