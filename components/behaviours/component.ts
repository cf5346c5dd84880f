import { createGuard, useTheme, type EventHandler } from "../../src/index.js";

/** What every component begins with. Outside a Screen it throws, naming the component. */
export function useComponent(name: string) {
  const guard = createGuard(name);
  return {
    theme: useTheme(),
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
