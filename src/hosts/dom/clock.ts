import type { Clock } from "../../engine/runtime/host.js";

export const browserClock: Clock = {
  now: () => performance.now(),
  setTimeout(callback, delay) {
    const id = setTimeout(callback, delay);
    return () => clearTimeout(id);
  },
  requestFrame(callback) {
    // Some test environments have no display.
    if (typeof requestAnimationFrame === "undefined") return browserClock.setTimeout(callback, 16);
    const id = requestAnimationFrame(callback);
    return () => cancelAnimationFrame(id);
  },
};
