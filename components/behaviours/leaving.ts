import { createContext, useContext } from "solid-js";

/** Something that would be lost if its window closed. */
export interface LeaveGuard {
  /** `byUser` is false when the applet's own code closes the page. */
  holds(byUser: boolean): boolean;
  /** Asks the user. If they confirm, it stops holding and calls `leave`. */
  ask(leave: () => void): void;
}

/** A window, a dialog or a page, which what is inside it may keep from closing. */
export interface Leaving {
  /** Returns the function that takes the guard away. It guards the windows and the page around this one too. */
  add(guard: LeaveGuard): () => void;
  isGuarded(): boolean;
  /** Calls `leave`, once every guard has let go. */
  ask(leave: () => void, byUser: boolean): void;
}

export const LeavingContext = /* @__PURE__ */ createContext<Leaving>();

export function createLeaving(): Leaving {
  const outer = useContext(LeavingContext);
  const guards = new Set<LeaveGuard>();
  const holder = (byUser: boolean) => Array.from(guards).find((guard) => guard.holds(byUser));
  function ask(leave: () => void, byUser: boolean): void {
    const guard = holder(byUser);
    if (guard) guard.ask(() => ask(leave, byUser));
    else leave();
  }
  return {
    ask,
    isGuarded: () => holder(true) !== undefined,
    add(guard) {
      guards.add(guard);
      const removeOuter = outer?.add(guard);
      return () => {
        guards.delete(guard);
        removeOuter?.();
      };
    },
  };
}
