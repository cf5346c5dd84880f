import type { Clock } from "../../engine/runtime/host.js";
import { FRAME_TIME } from "./fake-clock.js";

/** The first use of `performance.now()` would load a dozen of Node's modules, which slows the start. */
const now = () => process.uptime() * 1000;

export const realClock: Clock = {
  now,
  setTimeout(callback, delay) {
    const timer = setTimeout(callback, delay);
    return () => clearTimeout(timer);
  },
  // Frames fall on a fixed beat, so the time that one takes is not added to the wait for the next.
  requestFrame: (callback) =>
    realClock.setTimeout(callback, Math.ceil(FRAME_TIME - (now() % FRAME_TIME)) + 1),
};
