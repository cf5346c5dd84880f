import { createRenderEffect, createSignal, onCleanup, type Accessor } from "solid-js";
import { browserClock } from "../../hosts/dom/clock.js";
import type { Application } from "../../engine/runtime/application.js";
import type { Cancel, Probe } from "../../engine/runtime/host.js";

const HOOKS = [
  "onDispatch",
  "onEnter",
  "onReturn",
  "onHandler",
  "onKeyDown",
  "onKeyHold",
  "onKeyUp",
  "onKeyDefault",
  "onFrame",
] as const;
/** Views refresh at most this often, in milliseconds, so that a game does not redraw them in every frame. */
const REFRESH_DELAY = 50;

/** Its hooks run inside the applet's updates, so they must only store data. Views render it when `changes` fires. */
export interface Observer extends Pick<Probe, (typeof HOOKS)[number]> {
  /** Called after each outermost batch, which is an event with its commit, or a paint. */
  onWork?: (milliseconds: number, committed: boolean) => void;
}

export interface Monitor {
  /** Adds an observer, and returns the function that removes it. */
  readonly observe: (observer: Observer) => () => void;
  /** Notifies shortly after the applet has done anything. */
  readonly changes: Accessor<void>;
}

/** Shares the probe of whichever application runs among the inspector's views. */
export function createMonitor(application: Accessor<Application | undefined>): Monitor {
  const observers = new Set<Observer>();
  const [changes, notify] = createSignal(undefined, { equals: false });
  let cancelRefresh: Cancel | undefined;
  onCleanup(() => cancelRefresh?.());

  function refresh(): void {
    cancelRefresh = undefined;
    notify();
  }

  function attach({ probe, tree }: Application): void {
    const before = { ...probe };
    let depth = 0;
    let began = { time: 0, commit: 0 };
    const ours: Probe = {
      onBatchStart() {
        before.onBatchStart?.();
        if (depth++ === 0) began = { time: performance.now(), commit: tree.commit };
      },
      onBatchEnd() {
        before.onBatchEnd?.();
        // A batch may have been under way when the probe was set.
        if (depth === 0 || --depth > 0) return;
        const time = performance.now() - began.time;
        for (const observer of observers) observer.onWork?.(time, tree.commit !== began.commit);
        cancelRefresh ??= browserClock.setTimeout(refresh, REFRESH_DELAY);
      },
    };
    for (const hook of HOOKS) {
      ours[hook] = (...args: unknown[]) => {
        for (const each of [before, ...observers])
          (each[hook] as ((...all: unknown[]) => void) | undefined)?.(...args);
      };
    }
    Object.assign(probe, ours);
    onCleanup(() => {
      for (const hook of Object.keys(ours) as (keyof Probe)[]) Object.assign(probe, { [hook]: before[hook] });
    });
  }

  createRenderEffect(() => {
    const running = application();
    if (running) attach(running);
  });
  return {
    observe(observer) {
      observers.add(observer);
      return () => void observers.delete(observer);
    },
    changes,
  };
}
