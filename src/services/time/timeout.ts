import type { Cancel } from "../../engine/runtime/host.js";
import { enclosingResponder } from "../../solid/internals.js";
import { LONGEST_TIMEOUT } from "./longest-timeout.js";

/** Returns a `setTimeout` on the host's clock. A test controls that clock, and it runs on while the applet is suspended. */
export function useTimeout(): (callback: () => void, delay: number) => Cancel {
  const clock = enclosingResponder()?.tree.stage.application.host.clock;
  return (callback, delay) => {
    if (delay > LONGEST_TIMEOUT) return () => undefined;
    if (clock) return clock.setTimeout(callback, delay);
    const id = setTimeout(callback, delay);
    return () => clearTimeout(id);
  };
}
