import type { Clock } from "../../engine/runtime/host.js";
import { FRAME_TIME } from "./fake-clock.js";

export const realClock: Clock = {
  now: () => performance.now(),
  setTimeout(callback, delay) {
    const timer = setTimeout(callback, delay);
    return () => clearTimeout(timer);
  },
  // On a fixed beat, so that the time a frame takes is not added to the wait for the next.
  requestFrame: (callback) =>
    realClock.setTimeout(callback, Math.ceil(FRAME_TIME - (performance.now() % FRAME_TIME)) + 1),
};
