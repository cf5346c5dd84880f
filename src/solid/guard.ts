import { getOwner, onCleanup } from "solid-js";
import { AppletError, reportError } from "../engine/tree/errors.js";
import { pathOf } from "../engine/tree/responder.js";
import { useComponentResponder } from "./contexts.js";
import { raiseIn } from "./internals.js";

/** Runs a callback, and reports anything that it throws or rejects with like an error in an event handler. */
export type Guard = (callback: () => unknown) => void;

/** Returns a `Guard` for calling a component's callback props. `name` appears in the error's path. It throws outside a Screen. */
export function createGuard(name: string): Guard {
  const responder = useComponentResponder(`<${name}>`);
  const owner = getOwner();
  let ended = false;
  onCleanup(() => (ended = true));
  function fail(cause: unknown): void {
    // A component that cancels its requests as it ends has not failed.
    if (ended && (cause as { name?: unknown } | undefined)?.name === "AbortError") return;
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
