import type { Cancel } from "../../engine/runtime/host.js";
import { enclosingResponder } from "../../solid/internals.js";

/** What storage needs from the applet's lifecycle. Outside a Screen, the page's lifecycle takes its place. */
interface AppLifecycle {
  /** The applet may be killed at any moment. */
  mayBeKilled(): boolean;
  /** Calls back when it is suspended, resumed or stopped. */
  follow(callback: () => void): Cancel;
  setTimeout(callback: () => void, delay: number): Cancel;
  /** Keeps the app from closing until `work` is over. */
  finishBeforeExit(work: Promise<unknown>): void;
}

function pageLifecycle(): AppLifecycle {
  const page = typeof window === "undefined" ? undefined : window;
  let isGone = false;
  return {
    mayBeKilled: () => isGone || page?.document.visibilityState === "hidden",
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

export function useAppLifecycle(): AppLifecycle {
  const application = enclosingResponder()?.tree.stage.application;
  if (!application) return pageLifecycle();
  const { lifecycle, timers } = application;
  return {
    mayBeKilled: () => lifecycle.suspended || lifecycle.stopped,
    follow(callback) {
      lifecycle.followers.add(callback);
      return () => void lifecycle.followers.delete(callback);
    },
    setTimeout: (callback, delay) => timers.setTimeout(callback, delay),
    finishBeforeExit: (work) => lifecycle.finishBeforeExit(work),
  };
}
