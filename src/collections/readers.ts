import { batch, createSignal, getListener, onCleanup, type Signal } from "solid-js";

interface Subscription {
  readonly signal: Signal<undefined>;
  reads: number;
}

/** The computations that read each key. A key has a signal only while one of them lives. */
export class Readers<K> {
  private subscriptions?: Map<K, Subscription>;

  /** Whether there is nobody to notify. */
  get idle(): boolean {
    return !this.subscriptions?.size;
  }

  track(key: K): void {
    if (!getListener()) return;
    const subscriptions = (this.subscriptions ??= new Map<K, Subscription>());
    const subscription = subscriptions.get(key) ?? {
      // eslint-disable-next-line solid/reactivity -- the pair is kept whole, and read below
      signal: createSignal(undefined, { equals: false }),
      reads: 0,
    };
    subscriptions.set(key, subscription);
    subscription.reads++;
    subscription.signal[0]();
    onCleanup(() => {
      if (--subscription.reads === 0) subscriptions.delete(key);
    });
  }

  notify(key: K): void {
    this.subscriptions?.get(key)?.signal[1]();
  }

  /** Takes as long as there are keys with readers, however many keys changed. */
  notifyWhere(changed: (key: K) => boolean): void {
    if (this.idle) return;
    batch(() => {
      this.subscriptions?.forEach(({ signal }, key) => {
        if (changed(key)) signal[1]();
      });
    });
  }
}
