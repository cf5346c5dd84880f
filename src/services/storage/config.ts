import { batch, createMemo, createSignal, getOwner, untrack } from "solid-js";
import { useAppLifecycle } from "./app-lifecycle.js";
import { checkedChange, checkedSchema, deepFreeze } from "./config-changes.js";
import { createReadLog } from "./config-reads.js";
import type { Migration } from "./config-record.js";
import { ConfigStore } from "./config-store.js";
import { createGuard } from "../../solid/guard.js";
import { enclosingResponder, onDispose, raiseIn } from "../../solid/internals.js";
import type { StorageError } from "./storage-error.js";
import { sameValue } from "./values.js";
import type { AppletStorage } from "./storage.js";

export interface ConfigOptions<Settings> {
  /** The name under which the settings are saved. */
  name: string;
  /** Every setting, with its default JSON value. A setting that is an object always has all the keys of its default. */
  defaults: Settings;
  /** Raise it, and add a migration, when a setting changes its name, type or meaning. Default: 1. */
  version?: number;
  /** The migration functions, keyed by the version that each one upgrades to. Default: none. */
  migrations?: Readonly<Record<number, Migration>>;
  /**
   * A function for each setting, which returns something truthy if a value is valid. Default: the value must have
   * its default's type, unless the default is null.
   */
  validate?: { readonly [Name in keyof Settings]?: (value: unknown) => unknown };
  /** Called with each new storage error. Default: the error goes to the nearest ErrorBoundary, unless you read `error`. */
  onError?: (error: StorageError) => unknown;
}

export interface Config<Settings> {
  /** True once loading has finished, even if it failed. Until then, the settings have their defaults. It is reactive. */
  readonly ready: boolean;
  /** The error from loading or saving the settings, until a later attempt succeeds. It is reactive. */
  readonly error: StorageError | undefined;
  /**
   * Changes settings at once, and saves them. If the stored settings turn out to differ, a value is merged into
   * them, and an updater function is run again.
   */
  readonly set: {
    <Name extends keyof Settings>(
      name: Name,
      value: Settings[Name] | ((old: Settings[Name]) => Settings[Name]),
    ): void;
    (changes: Partial<Settings>): void;
  };
  /** Resolves once loading has finished and all changes so far are saved. It retries a failed save, and rejects if that fails too. */
  readonly saved: () => Promise<void>;
  /** Restores the defaults and deletes the stored settings, even if they are damaged or from a newer version. */
  readonly reset: () => void;
}

/** Milliseconds between attempts at storage that has failed. The wait doubles each time. */
const FIRST_RETRY = 1000;
const LONGEST_RETRY = 60_000;

/** Runs a callback so that what it throws goes to the nearest boundary, inside a Screen or around one. */
function createReporter(name: string): (callback: () => unknown) => void {
  if (enclosingResponder()) return createGuard(`config "${name}"`);
  const owner = getOwner();
  return (callback) =>
    void new Promise((resolve) => resolve(callback())).catch((error: unknown) =>
      raiseIn(owner, error as Error),
    );
}

export function createConfigIn<Settings extends object>(
  place: { storage: AppletStorage; prefix: string },
  options: ConfigOptions<Settings>,
): [settings: Readonly<Settings>, config: Config<Settings>] {
  const schema = checkedSchema(options);
  const guard = createReporter(schema.name);
  const [values, setValues] = createSignal(schema.defaults);
  const [ready, setReady] = createSignal(false);
  const [error, setError] = createSignal<StorageError>();
  let errorIsRead = false;
  let awaiting = 0;
  let ended = false;
  let retryDelay = FIRST_RETRY;
  let cancelRetry: (() => void) | undefined;
  const reads = createReadLog();
  const lifecycle = useAppLifecycle();

  function save(): void {
    if (lifecycle.mayBeKilled()) store.writeNow();
    const round = store.sync();
    if (store.hasUnsaved) lifecycle.finishBeforeExit(round);
  }

  function planRetry(): void {
    cancelRetry?.();
    const isTemporary = store.error?.kind === "full" || store.error?.kind === "unavailable";
    cancelRetry = isTemporary && !ended ? lifecycle.setTimeout(save, retryDelay) : undefined;
    retryDelay = isTemporary ? Math.min(2 * retryDelay, LONGEST_RETRY) : FIRST_RETRY;
    // Unsaved changes are still retried on suspend and stop after the config's component has unmounted.
    if (ended && !(isTemporary && store.hasUnsaved)) unfollow();
  }

  const store = new ConfigStore(place.storage, `${place.prefix}config/${schema.name}`, schema, () => {
    planRetry();
    const fresh = store.error?.message === error()?.message ? undefined : store.error;
    guard(() =>
      batch(() => {
        setValues(store.values);
        setReady(true);
        if (fresh || !store.error) setError(fresh);
      }),
    );
    // This comes after the update, because code that waited for `ready` may only now have read the error.
    guard(() => {
      if (fresh && !options.onError && !errorIsRead && awaiting === 0) throw fresh;
      return fresh && options.onError?.(fresh);
    });
  });
  const unfollow = lifecycle.follow(save);
  save();
  onDispose(() => {
    ended = true;
    cancelRetry?.();
    if (store.hasUnsaved) save();
    else unfollow();
    store.dispose();
    // Nothing shows the error any more, so a later one must be thrown.
    errorIsRead = false;
  });

  const settings = {};
  for (const name of Object.keys(schema.defaults)) {
    const value = createMemo(() => deepFreeze(values()[name]), undefined, { equals: sameValue });
    const get = () => {
      reads.add(name, value() ?? null);
      return value();
    };
    Object.defineProperty(settings, name, { enumerable: true, get });
  }

  const config: Config<Settings> = {
    get ready() {
      return ready();
    },
    get error() {
      errorIsRead = true;
      return error();
    },
    set(first: PropertyKey | Partial<Settings>, value?: unknown) {
      const entries = typeof first === "object" ? Object.entries(first) : [[String(first), value] as const];
      untrack(() => {
        const baseOf = (name: string, to: unknown) => reads.baseOf(name, values()[name] ?? null, to);
        store.change(entries.map(([name, to]) => checkedChange(schema, name, to, baseOf(name, to), guard)));
      });
      save();
      setValues(store.values);
    },
    async saved() {
      awaiting++;
      await store.sync();
      awaiting--;
      if (store.error) throw store.error;
    },
    reset() {
      store.reset();
      save();
      setValues(store.values);
    },
  };
  return [Object.freeze(settings) as Settings, config];
}
