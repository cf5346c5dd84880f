import module from "node:module";
import * as hooks from "../resolve-hooks.js";

/** Has Node import applets, from now on, as Vite would. */
export function installHooks(): void {
  // Newer than Node 20, and it needs no second thread.
  const { registerHooks } = module as { registerHooks?: (inThread: typeof hooks) => void };
  if (registerHooks) registerHooks(hooks);
  else module.register("../resolve-hooks.js", import.meta.url);
  process.setSourceMapsEnabled(true);
}
