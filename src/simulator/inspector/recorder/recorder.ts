import { createComputed, on, onCleanup, useContext, type JSX } from "solid-js";
import type { Application } from "../../../engine/runtime/application.js";
import { browserClock } from "../../../hosts/dom/clock.js";
import { ScreenRig } from "../../../hosts/dom/screen.js";
import { DeviceContext } from "../../../services/device/provider.js";
import { StorageContext } from "../../../services/storage/provider.js";
import { LocaleContext } from "../../../solid/contexts.js";
import { provide } from "../../../solid/internals.js";
import { appliedLocaleOf } from "../../../theme/locale.js";
import { ThemeChoiceContext } from "../../../theme/screen-look.js";
import type { InspectorContext } from "../context.js";
import { createRecordedDevice } from "./device.js";
import { replaceGlobals } from "./globals.js";
import { checkpointOf } from "./assertions.js";
import { quote } from "./literals.js";
import { recordLazyImports } from "./lazy-imports.js";
import { recordRun, type RecordedRun } from "./record-run.js";
import type { Action, Recording } from "./recording.js";
import { createSecrets } from "./secrets.js";
import { startOptionsOf } from "./start-options.js";
import { createTimeline } from "./timeline.js";

const MINUTE = 60_000;
const IS_CHECKED_BEFORE = /^(down|repeat|type|character|edit|select|pointer|none|end)$/;

/** Restarts the applet with a test's clock, storage and device, and records it until the current owner ends. */
export function record({ props, run, settings, monitor, showServices }: InspectorContext): Recording {
  const recording: Recording = {
    start: startOptionsOf(props, settings),
    steps: [],
    secrets: createSecrets(),
    uses: {},
  };
  const { start, steps, secrets, uses } = recording;
  let running: RecordedRun | undefined;
  let stopObserving: (() => void)[] = [];
  let handset = { platform: start.platform, navigation: start.navigation };

  const checkpointBefore = ({ kind }: Action) =>
    running && IS_CHECKED_BEFORE.test(kind) && (kind === "end" || !running.isBusy())
      ? checkpointOf(running.application)
      : undefined;
  const timeline = createTimeline(steps, useContext(ScreenRig).clock ?? browserClock, checkpointBefore);
  const call = (code: string) => timeline.begin({ kind: "call", code: `applet.${code};` });

  recordLazyImports(timeline);

  let startsByItself = false;
  const device = createRecordedDevice(timeline, recording, settings, () => {
    if (!run.exit()) return;
    startsByItself = true;
    run.restart();
  });

  function onStart(application: Application): void {
    running = undefined;
    const now = { platform: settings.platform(), navigation: settings.navigation() };
    const changes = (["platform", "navigation"] as const)
      .filter((name) => now[name] !== handset[name])
      .map((name) => `${name}: ${quote(now[name])}`);
    handset = now;
    if (steps.length === 0) timeline.add({ kind: "settle" });
    else if (!startsByItself) call(`restart(${changes.length > 0 ? `{ ${changes.join(", ")} }` : ""})`);
    startsByItself = false;
    queueMicrotask(timeline.settle);
    running = recordRun(timeline, application, () => {
      secrets.note(application.tree.root);
      if (!timeline.isNested()) noteReads();
    });
    for (const stop of stopObserving) stop();
    stopObserving = running.observers.map(monitor.observe);
  }

  const began = new Date();
  const seed = Math.floor(Math.random() * 1e9);
  /** The page also reads the date and random numbers, so a read counts only during the applet's work or just before a commit. */
  const reads = new Set<"date" | "seed">();
  function noteReads(): void {
    if (reads.delete("seed")) uses.seed = seed;
    if (!reads.delete("date")) return;
    uses.date = began;
    // The test's date lags by the pauses that it leaves out, which shows once the minute has changed.
    if ((+began % MINUTE) + timeline.clock.now() >= MINUTE) timeline.keepPausesFrom(0);
  }
  const restoreGlobals = replaceGlobals(seed, (what) => {
    if (reads.size === 0) queueMicrotask(() => setTimeout(() => reads.clear()));
    reads.add(what);
    if (timeline.isCausedByStep()) noteReads();
  });

  function withTestProviders(screen: () => JSX.Element): JSX.Element {
    const rig = useContext(ScreenRig);
    const [theme, locale] = [{ theme: start.theme, largeText: false }, appliedLocaleOf(start.locale)];
    provide(ThemeChoiceContext, () => theme);
    provide(LocaleContext, () => locale);
    provide(StorageContext, { storage: device.storage, prefix: "" });
    provide(DeviceContext, device.services);
    provide(ScreenRig, {
      ...rig,
      clock: timeline.clock,
      setUp(application, mirror) {
        rig.setUp?.(application, mirror);
        onStart(application);
      },
    });
    return screen();
  }

  const follow = <Value>(source: () => Value, onChange: (value: Value) => unknown) =>
    createComputed(on(source, onChange, { defer: true }));
  follow(settings.size, ({ width, height }) => call(`resize(${width}, ${height})`));
  follow(settings.largeText, (isOn) => call(`setLargeText(${String(isOn)})`));
  follow(settings.overrides, (overrides) => timeline.begin({ kind: "override", overrides }));
  follow(run.error, (error) => error && (uses.errors = true));
  follow(run.exit, (exit) => {
    if (!exit) return;
    running?.onExit();
    running = undefined;
    if (!timeline.isCausedByStep()) timeline.settle();
    timeline.add({ kind: "exit" });
  });

  showServices(device);
  const leave = run.restartWithin(withTestProviders);
  onCleanup(() => {
    timeline.finish();
    for (const stop of stopObserving) stop();
    restoreGlobals();
    showServices(undefined);
    // The applet goes back to its own storage, or what it saved from now on would be lost.
    leave();
  });
  return recording;
}
