import { createContext, createSignal, useContext, type Signal } from "solid-js";

/** What the pages hold, by name. It lasts as long as the Gallery runs. */
export const KeptContext = createContext<Map<string, unknown>>();

/** A signal that has its last value when its page is opened again. */
export function useKept<Value>(name: string, initial: Value): Signal<Value> {
  const kept = useContext(KeptContext);
  // eslint-disable-next-line solid/reactivity -- the pair is stored whole, and the caller destructures it
  const signal = (kept?.get(name) as Signal<Value> | undefined) ?? createSignal(initial);
  kept?.set(name, signal);
  return signal;
}

/** The props of a control whose value is kept. */
export function useKeptValue<Value>(name: string, initial: Value) {
  const [value, setValue] = useKept(name, initial);
  return {
    get value() {
      return value();
    },
    onChange: (next: Value) => void setValue(() => next),
  };
}
