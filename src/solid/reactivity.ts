import { batch, createEffect, createRoot, getOwner, runWithOwner, untrack, type Owner } from "solid-js";
import type { Reactivity } from "../runtime/host.js";
import { AppletError } from "../tree/errors.js";
import { pathOf, type Responder } from "../tree/responder.js";

export const solidReactivity: Reactivity = {
  // Untracked, or an effect that sends an event would come to depend on all that its handlers read.
  batch: (work) => batch(() => untrack(work)),

  afterUpdate(work) {
    let done = false;
    const once = () => {
      if (done) return;
      done = true;
      work();
    };
    // Without an owner, so that no Suspense holds it back.
    createRoot((dispose) => {
      createEffect(() => {
        dispose();
        untrack(once);
      });
    }, null);
    // Solid drops the effects still queued when one throws.
    void Promise.resolve().then(once);
  },
};

/** Raises an error at the ErrorBoundary nearest to `owner`. With none, and no `onError`, it is logged. */
export function raiseIn(owner: Owner | null, error: Error): void {
  batch(() => {
    try {
      runWithOwner(owner, () => {
        throw error;
      });
    } catch {
      console.error(error);
    }
  });
}

/** Runs an author's callback so that what it throws, or rejects with, goes where a handler's errors go. */
export function createGuard(responder: Responder, name: string): (callback: () => unknown) => void {
  const owner = getOwner();
  const fail = (error: unknown) =>
    raiseIn(owner, new AppletError(error, "handler", `${pathOf(responder)} > ${name}`));
  return (callback) => {
    try {
      const result = callback();
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  };
}
