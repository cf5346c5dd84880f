import { createSignal, getListener, type Signal } from "solid-js";
import type { Aspect } from "../engine/runtime/notifier.js";
import type { Responder } from "../engine/tree/responder.js";

/** A value of a responder, and what can change it. */
export interface Watchable<Value> {
  readonly aspects: readonly Aspect[];
  read(responder: Responder): Value;
}

/** Makes a responder's values reactive. A signal exists only for those that a computation has read. */
export function createWatcher(responder: Responder) {
  const signals = new Map<Watchable<unknown>, Signal<unknown>>();
  responder.watcher = (aspect) => {
    let cared = false;
    signals.forEach(([, set], watchable) => {
      if (watchable.aspects.indexOf(aspect) < 0) return;
      cared = true;
      set(() => watchable.read(responder));
    });
    return cared;
  };

  return <Value>(watchable: Watchable<Value>): Value => {
    const value = watchable.read(responder);
    if (getListener()) {
      if (!signals.has(watchable)) signals.set(watchable, createSignal<unknown>(value));
      signals.get(watchable)?.[0]();
    }
    return value;
  };
}
