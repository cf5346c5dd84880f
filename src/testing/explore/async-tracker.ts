import { AsyncLocalStorage } from "node:async_hooks";
import process from "node:process";
import type { Cancel, Clock } from "../../engine/runtime/host.js";

/** A `setTimeout` up to this long, such as a mock's latency, counts as part of the key that started it. */
const SHORT_DELAY = 100;

type Callback = (...args: unknown[]) => unknown;
type StartTimer = (callback: Callback, delay?: number, ...args: unknown[]) => NodeJS.Timeout | number;

interface Timer {
  readonly delay: number;
  readonly fire: () => void;
}

interface RunScope {
  readonly clock: Clock;
  readonly errors: unknown[];
  readonly timers: Set<number>;
  readonly shortTimers: Map<number, Timer>;
  ended: boolean;
}

/** Identifies the run that started a timer or a promise. Vitest's own and other tests' have no scope. */
const scopes = new AsyncLocalStorage<RunScope>();
const cancellers = new Map<number, Cancel>();
let watchers = 0;
let stopWatching: Cancel | undefined;

function attemptIn(scope: RunScope, work: () => unknown): void {
  try {
    scopes.run(scope, work);
  } catch (error) {
    scope.errors.push(error);
  }
}

function startTimer(start: StartTimer, repeats: boolean, ...call: Parameters<StartTimer>) {
  const scope = scopes.getStore();
  const [callback, time, ...args] = call;
  if (!scope || scope.ended || typeof callback !== "function") return start(...call);
  const delay = Math.max(Number(time) || 0, 1);
  // A timer on which `unref` was called is a library's housekeeping, so it stays on the real clock.
  const isOurs = () => typeof handle === "number" || handle.hasRef();
  const handle: ReturnType<StartTimer> = start(() => isOurs() || callback(...args), time);
  const id = Number(handle);

  const fire = (): void => {
    if (!isOurs()) return cancellers.get(id)?.();
    if (repeats) cancel = scope.clock.setTimeout(fire, delay);
    else clearTimeout(handle);
    attemptIn(scope, () => callback(...args));
  };
  let cancel = scope.clock.setTimeout(fire, delay);
  scope.timers.add(id);
  if (!repeats && delay <= SHORT_DELAY) scope.shortTimers.set(id, { delay, fire });
  cancellers.set(id, () => {
    cancel();
    for (const each of [cancellers, scope.timers, scope.shortTimers]) each.delete(id);
    if (isOurs()) (repeats ? clearInterval : clearTimeout)(handle);
  });
  return handle;
}

function onRejection(reason: unknown, promise: Promise<unknown>): void {
  const scope = scopes.getStore();
  if (scope) return void scope.errors.push(reason);
  // Vitest reports a rejection only while it is the sole listener.
  process.off("unhandledRejection", onRejection);
  if (process.listenerCount("unhandledRejection") === 1) process.emit("unhandledRejection", reason, promise);
  process.on("unhandledRejection", onRejection);
}

/** Wraps a global function. It uses a Proxy to keep the properties by which Vitest recognises its fake timers. */
function intercept(name: string, call: (original: never, args: never) => unknown): Cancel {
  const original = Reflect.get(globalThis, name) as Callback;
  const proxy = new Proxy(original, { apply: (_, __, args) => call(original as never, args as never) });
  Reflect.set(globalThis, name, proxy);
  return () => {
    if (Reflect.get(globalThis, name) === proxy) Reflect.set(globalThis, name, original);
  };
}

function startWatching(): Cancel {
  const starting = (repeats: boolean) => (start: StartTimer, call: Parameters<StartTimer>) =>
    startTimer(start, repeats, ...call);
  const clearing = (clear: Callback, [handle]: unknown[]) => {
    cancellers.get(Number(handle))?.();
    clear(handle);
  };
  const restorers = [
    intercept("setTimeout", starting(false)),
    intercept("setInterval", starting(true)),
    intercept("clearTimeout", clearing),
    intercept("clearInterval", clearing),
  ];
  process.on("unhandledRejection", onRejection);
  return () => {
    for (const restore of restorers) restore();
    process.off("unhandledRejection", onRejection);
    scopes.disable();
  };
}

/** Intercepts the global timers and unhandled rejections while `work` runs. `createAsyncTracker` needs this. */
export async function withAsyncTracking<Result>(work: () => Promise<Result>): Promise<Result> {
  if (watchers++ === 0) stopWatching = startWatching();
  try {
    return await work();
  } finally {
    if (--watchers === 0) stopWatching?.();
  }
}

/** Moves a run's global timers to `clock`, and collects their errors and its unhandled rejections in `errors`. */
export function createAsyncTracker(clock: Clock, errors: unknown[]) {
  const scope: RunScope = { clock, errors, timers: new Set(), shortTimers: new Map(), ended: false };
  return {
    within: <Result>(work: () => Result): Result => scopes.run(scope, work),
    attempt: (work: () => unknown): void => attemptIn(scope, work),
    /** Fires the shortest of the short timers now. Returns whether there was one. */
    fireShortestTimer(): boolean {
      const [first] = [...scope.shortTimers.values()].sort((a, b) => a.delay - b.delay);
      first?.fire();
      return first !== undefined;
    },
    end(): void {
      scope.ended = true;
      for (const id of scope.timers) cancellers.get(id)?.();
    },
  };
}
