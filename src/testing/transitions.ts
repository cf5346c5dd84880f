import { promiseHooks } from "node:v8";

/** Solid calls `Promise.resolve` nowhere else. The frame's name is of no use, because source maps change it. */
const CREATED_BY_SOLID = /\.resolve \(<anonymous>\)\n.*solid-js[\\/]dist[\\/]/;

/**
 * Runs `work`, and returns whether it called Solid's `startTransition`. Solid applies a transition in a microtask, so
 * until then the only trace of the call is the promise that it creates.
 */
export function startsTransition(work: () => void): boolean {
  let found = false;
  const stop = promiseHooks.onInit(() => {
    found ||= CREATED_BY_SOLID.test(new Error().stack ?? "");
  }) as () => void;
  try {
    work();
  } finally {
    stop();
  }
  return found;
}
