import { createGuard, useScope, type EventHandler } from "../../src/index.js";

/** What every component begins with. Outside a Screen it throws, naming the component. */
export function useComponent(name: string) {
  const { theme, responder } = useScope(`<${name}>`);
  const guard = createGuard(responder, name);
  return {
    theme,
    /** Calls an author's callback, so that an async one's failure is reported too. */
    guard,
    /** A key handler that acts when the key goes down, and swallows its repeats. */
    once:
      (action: () => unknown): EventHandler<"key"> =>
      (event) => {
        if (!event.repeat) guard(action);
        return true;
      },
  };
}
