import { setImmediate, setTimeout } from "node:timers/promises";
import { createRoot, type JSX } from "solid-js";
import { measureOn } from "../../hosts/dom/canvas.js";
import type { Key } from "../../engine/events/keys.js";
import type { Application } from "../../engine/runtime/application.js";
import { clearByRightSoftkey } from "../../engine/runtime/back-key.js";
import type { Host } from "../../engine/runtime/host.js";
import { runApplet } from "../../hosts/run-applet.js";
import { createMemoryStorage } from "../../services/storage/memory.js";
import { Measurer } from "../../engine/text/measurer.js";
import { createNodeSurface, createNullSurface } from "../canvas.js";
import { createTestDevice } from "../device.js";
import { HOLD_TIME } from "../driver.js";
import { createFakeClock } from "../../hosts/node/fake-clock.js";
import { createImageDecoder } from "../image-decoder.js";
import { screenSizeOf } from "../options.js";
import { TestProviders } from "../providers.js";
import type { ExploreOptions } from "./exploration.js";
import { createAsyncTracker } from "./async-tracker.js";
import { startsAsyncWork, waitForFiles } from "./event-loop.js";
import { subtreeOf } from "./queries.js";
import { isWait, type Step } from "./steps.js";

/** An applet that is still changing after this many turns of the event loop is taken as it stands. */
const MOST_SETTLE_ROUNDS = 20;
/** A key that starts async work gets at least this many turns, because jsdom needs several to read a file. */
const MIN_ROUNDS_AFTER_WORK = 3;

/** The applet from one start to its end. It runs without a DOM. */
export interface Run {
  readonly application: Application;
  /** Every step that it has taken so far. */
  readonly steps: Step[];
  readonly errors: unknown[];
  exited: boolean;
  /** Takes a step and lets it settle. */
  take(step: Step): Promise<{ handled: boolean; committed: boolean; painted: boolean }>;
  hold(key: Key): Promise<void>;
  /** Cancels an exit that no handler asked for or noticed, which saves a restart. Returns whether it could. */
  undoExit(): boolean;
  /** Whether a timer or an animation frame is pending. */
  isWaiting(): boolean;
}

export type Runner = ReturnType<typeof createRunner>;

/** Starts an applet afresh as often as asked. Each start ends the run before it. */
export function createRunner(applet: () => JSX.Element, options: ExploreOptions) {
  const size = screenSizeOf(options);
  /** The surface outlives each run, and reports font errors to the latest one. */
  let latestErrors: unknown[] = [];
  const canvas = createNodeSurface((error) => latestErrors.push(error));
  const measurer = new Measurer(measureOn(canvas));
  // Without a canvas the render handlers must still run, for their errors.
  const surface = canvas ?? createNullSurface();
  surface.resize(size.width, size.height, 1);
  /** What cleanups threw as a run ended, and the steps that it had taken. */
  const failedEnds: { error: unknown; steps: readonly Step[] }[] = [];
  let dispose: (() => void) | undefined;

  function end(): void {
    dispose?.();
    dispose = undefined;
  }

  async function start(steps: readonly Step[]): Promise<Run> {
    end();
    const storage = createMemoryStorage();
    await options.seed?.(storage);
    const clock = createFakeClock();
    const decoder = createImageDecoder();
    const { services } = createTestDevice(options, clock, () => undefined);
    const errors: unknown[] = (latestErrors = []);
    const tracker = createAsyncTracker(clock, errors);
    const { attempt } = tracker;
    let application!: Application;
    let painting = false;
    let frames = 0;
    let exitedByDefault = false;

    const host: Host = {
      clock,
      measureText: (text, font) => measurer.width(text, font),
      get surface() {
        return painting ? surface : undefined;
      },
      // With a mirror, text fields assume a system text input, as they do under renderApplet.
      mirror: () => undefined,
      present: () => frames++,
      exit: () => (run.exited = true),
    };

    /** Only an author's `onRender` can fail, so a screen without one needs no pixels. */
    function paint(): void {
      const { root, damage } = application.tree;
      if (damage.isEmpty) return;
      painting = subtreeOf(root).some((responder) => responder.rendersItself && responder.visible);
      if (painting) attempt(() => application.paint());
      else if (damage.take().length > 0) frames++;
      painting = false;
    }

    /** Waits until the applet stops changing. Replays pass `paints: false` for the states that were painted before. */
    async function settle(paints: boolean, startedWork = false): Promise<void> {
      for (let round = 0; round < MOST_SETTLE_ROUNDS && errors.length === 0; round++) {
        if (round === 0) attempt(() => clock.runFrame());
        const { commit } = application.tree;
        const mustWait = startedWork && round < MIN_ROUNDS_AFTER_WORK;
        if (mustWait) await setTimeout(0);
        await setImmediate();
        await waitForFiles();
        const decoded = await decoder.done();
        attempt(() => clock.advance(0));
        const isQuiet = !mustWait && commit === application.tree.commit && decoded.length === 0;
        if (isQuiet && !tracker.fireShortestTimer()) break;
      }
      if (paints) paint();
    }

    async function take(step: Step, paints = true) {
      const before = { commit: application.tree.commit, frames };
      let handled = false as boolean;
      run.steps.push(step);
      // The walk has seen any dialog that opened by itself, so its keys must not be ignored as accidental.
      application.keypad.strays.end();
      const startsWork = await startsAsyncWork(() =>
        attempt(() =>
          isWait(step) ? clock.advance(step) : (handled = application.keypad.tap(step) === "handled"),
        ),
      );
      const isIdle = () =>
        !startsWork && !handled && application.tree.commit === before.commit && !run.isWaiting();
      // Node reports an unhandled rejection only at the end of the turn.
      if (isIdle()) await setImmediate();
      if (!isIdle()) await settle(paints, startsWork);
      return {
        handled,
        committed: application.tree.commit !== before.commit,
        painted: frames !== before.frames,
      };
    }

    const run: Run = {
      get application() {
        return application;
      },
      steps: [],
      errors,
      exited: false,
      take,
      async hold(key) {
        application.keypad.strays.end();
        attempt(() => {
          application.keypad.down(key);
          clock.advance(HOLD_TIME);
          application.keypad.up(key);
        });
        await settle(true);
      },
      undoExit() {
        const { dispatcher, lifecycle, tree } = application;
        const stop = { type: "app-stop", reason: "clear", refusable: true } as const;
        if (!exitedByDefault || dispatcher.mayReachAnyone(tree.root, stop)) return false;
        run.exited = exitedByDefault = false;
        application.batch(() => lifecycle.setStopped(false));
        return true;
      },
      isWaiting: () => clock.pending().timers + clock.pending().frames > 0,
    };

    function Applet(): JSX.Element {
      runApplet(applet, {
        ...size,
        host,
        platform: options.platform,
        navigation: options.navigation,
        args: options.args ?? {},
        onError: (error) => errors.push(error),
        setUp(created) {
          application = created;
          created.skipsAnimation = true;
        },
      });
      application.probe.onKeyDefault = (acted) => (exitedByDefault = acted && run.exited);
      if (options.platform === "cloud-phone") clearByRightSoftkey(application);
      return undefined;
    }

    function build(disposeRoot: () => void): JSX.Element {
      dispose = () => {
        const known = errors.length;
        attempt(disposeRoot);
        tracker.end();
        for (const error of errors.slice(known)) failedEnds.push({ error, steps: [...run.steps] });
      };
      return (
        <TestProviders options={options} storage={storage} decode={decoder.decode} services={services}>
          <Applet />
        </TestProviders>
      );
    }

    // What throws here is a wrong option: the applet's own errors go to onError.
    tracker.within(() => createRoot(build, null));
    await settle(steps.length === 0);
    for (const [index, step] of steps.entries()) await take(step, index === steps.length - 1);
    return run;
  }

  return { start, end, failedEnds };
}
