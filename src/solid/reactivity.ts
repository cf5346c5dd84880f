import {
  batch,
  createEffect,
  createRenderEffect,
  createRoot,
  getOwner,
  onCleanup,
  runWithOwner,
  untrack,
  type Owner,
} from "solid-js";
import type { Reactivity } from "../runtime/host.js";
import { AppletError, reportError } from "../tree/errors.js";
import { pathOf, type Responder } from "../tree/responder.js";

export const solidReactivity: Reactivity = {
  // Untracked, or an effect that sends an event would come to depend on all that its handlers read.
  batch: (work) => batch(() => untrack(work)),

  afterUpdate(work) {
    let done = false as boolean;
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
    if (!done) void Promise.resolve().then(once);
  },
};

/**
 * Like `onCleanup`, but it waits for a transition to finish. A bare cleanup belongs to the `<Show>` around the
 * component, which runs it as soon as a transition starts, while the old content is still on the screen.
 */
export const onEnd = (cleanUp: () => void): void => createRenderEffect(() => void onCleanup(cleanUp));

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
  let ended = false;
  onEnd(() => (ended = true));
  function fail(cause: unknown): void {
    const path = responder === responder.tree.root ? name : `${pathOf(responder)} > ${name}`;
    const error = new AppletError(cause, "handler", path);
    // A boundary that has been disposed would swallow it.
    if (ended) reportError(responder, "handler", error);
    else raiseIn(owner, error);
  }
  return (callback) => {
    try {
      const result = callback();
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  };
}
