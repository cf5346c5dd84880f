import { AsyncLocalStorage } from "node:async_hooks";
import process from "node:process";
import type { Cancel, Clock } from "../../engine/runtime/host.js";

/** A `setTimeout` up to this long, such as a mock's latency, counts as part of the key that started it. */
const BRIEF = 100;

type Callback = (...args: unknown[]) => unknown;
type StartTimer = (callback: Callback, delay?: number, ...args: unknown[]) => NodeJS.Timeout | number;

interface Timer {
  readonly delay: number;
  readonly fire: () => void;
}

interface Life {
  readonly clock: Clock;
  readonly errors: unknown[];
  readonly timers: Set<number>;
  readonly brief: Map<number, Timer>;
  ended: boolean;
}

/** Tells what an applet started from what the test runner, or a test beside it, did. */
const lives = new AsyncLocalStorage<Life>();
const cancellers = new Map<number, Cancel>();
let watchers = 0;
let stopWatching: Cancel | undefined;

function attemptIn(life: Life, work: () => unknown): void {
  try {
    lives.run(life, work);
  } catch (error) {
    life.errors.push(error);
  }
}

function startTimer(start: StartTimer, repeats: boolean, ...call: Parameters<StartTimer>) {
  const life = lives.getStore();
  const [callback, time, ...args] = call;
  if (!life || life.ended || typeof callback !== "function") return start(...call);
  const delay = Math.max(Number(time) || 0, 1);
  // A timer that is unreferenced is a library's housekeeping, and stays in real time.
  const isOurs = () => typeof handle === "number" || handle.hasRef();
  const handle: ReturnType<StartTimer> = start(() => isOurs() || callback(...args), time);
  const id = Number(handle);

  const fire = (): void => {
    if (!isOurs()) return cancellers.get(id)?.();
    if (repeats) cancel = life.clock.setTimeout(fire, delay);
    else clearTimeout(handle);
    attemptIn(life, () => callback(...args));
  };
  let cancel = life.clock.setTimeout(fire, delay);
  life.timers.add(id);
  if (!repeats && delay <= BRIEF) life.brief.set(id, { delay, fire });
  cancellers.set(id, () => {
    cancel();
    for (const each of [cancellers, life.timers, life.brief]) each.delete(id);
    if (isOurs()) (repeats ? clearInterval : clearTimeout)(handle);
  });
  return handle;
}

function onRejection(reason: unknown, promise: Promise<unknown>): void {
  const life = lives.getStore();
  if (life) return void life.errors.push(reason);
  // Vitest reports a rejection only while it is the sole listener.
  process.off("unhandledRejection", onRejection);
  if (process.listenerCount("unhandledRejection") === 1) process.emit("unhandledRejection", reason, promise);
  process.on("unhandledRejection", onRejection);
}

/** A proxy keeps the properties by which Vitest knows its fake timers. */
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
    lives.disable();
  };
}

/** While `work` lasts, `createOutsideWork` hears of the global timers and the stray rejections of its applets. */
export async function watchingOutsideWork<Result>(work: () => Promise<Result>): Promise<Result> {
  if (watchers++ === 0) stopWatching = startWatching();
  try {
    return await work();
  } finally {
    if (--watchers === 0) stopWatching?.();
  }
}

/** What one run starts behind the toolkit's back: its global timers go on `clock`, and what fails into `errors`. */
export function createOutsideWork(clock: Clock, errors: unknown[]) {
  const life: Life = { clock, errors, timers: new Set(), brief: new Map(), ended: false };
  return {
    within: <Result>(work: () => Result): Result => lives.run(life, work),
    attempt: (work: () => unknown): void => attemptIn(life, work),
    /** Fires the briefest timer now. Returns whether there was one. */
    hurry(): boolean {
      const [first] = [...life.brief.values()].sort((a, b) => a.delay - b.delay);
      first?.fire();
      return first !== undefined;
    },
    end(): void {
      life.ended = true;
      for (const id of life.timers) cancellers.get(id)?.();
    },
  };
}
