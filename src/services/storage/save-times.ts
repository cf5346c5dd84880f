import type { Cancel } from "../../engine/runtime/host.js";
import { enclosingResponder } from "../../solid/internals.js";

/** What a config needs to know of the life of its applet, or around a Screen, of its page. */
export interface SaveTimes {
  /** The applet may be killed at any moment. */
  isLeaving(): boolean;
  /** Calls back when it is suspended, resumed or stopped. */
  follow(callback: () => void): Cancel;
  setTimeout(callback: () => void, delay: number): Cancel;
  /** Keeps the app from closing until `work` is over. */
  finishBeforeExit(work: Promise<unknown>): void;
}

function pageTimes(): SaveTimes {
  const page = typeof window === "undefined" ? undefined : window;
  let isGone = false;
  return {
    isLeaving: () => isGone || page?.document.visibilityState === "hidden",
    follow(callback) {
      const types = ["visibilitychange", "pagehide", "pageshow"];
      const listener = ({ type }: Event) => {
        if (type !== "visibilitychange") isGone = type === "pagehide";
        callback();
      };
      for (const type of types) page?.addEventListener(type, listener);
      return () => types.forEach((type) => page?.removeEventListener(type, listener));
    },
    setTimeout(callback, delay) {
      const id = setTimeout(callback, delay);
      return () => clearTimeout(id);
    },
    finishBeforeExit: () => undefined,
  };
}

export function useSaveTimes(): SaveTimes {
  const application = enclosingResponder()?.tree.stage.application;
  if (!application) return pageTimes();
  const { lifecycle, timers } = application;
  return {
    isLeaving: () => lifecycle.suspended || lifecycle.stopped,
    follow(callback) {
      lifecycle.followers.add(callback);
      return () => void lifecycle.followers.delete(callback);
    },
    setTimeout: (callback, delay) => timers.setTimeout(callback, delay),
    finishBeforeExit: (work) => lifecycle.finishBeforeExit(work),
  };
}
