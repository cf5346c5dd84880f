import type { Cancel } from "../../engine/runtime/host.js";
import { enclosingResponder } from "../../solid/internals.js";

/** The longest wait that a platform's timer can hold, in milliseconds. */
const LONGEST = 2 ** 31 - 1;

/** Timeouts on the host's clock, which a test owns, and which runs on while the applet is suspended. */
export function useTimeout(): (callback: () => void, delay: number) => Cancel {
  const clock = enclosingResponder()?.tree.stage.application.host.clock;
  return (callback, delay) => {
    if (delay > LONGEST) return () => undefined;
    if (clock) return clock.setTimeout(callback, delay);
    const id = setTimeout(callback, delay);
    return () => clearTimeout(id);
  };
}
