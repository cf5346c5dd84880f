import { resolve } from "node:path";
import type { JSX } from "solid-js";
import type { Host } from "../../engine/runtime/host.js";
import { nodeFiles } from "../../services/files/node.js";
import { nodeNetwork } from "../../services/network/node.js";
import { createMemoryStorage } from "../../services/storage/memory.js";
import { requireCanvas } from "./canvas.js";
import { checkStart } from "./check-options.js";
import { createControls } from "./controls.js";
import { openDevices } from "./devices.js";
import { createFakeClock } from "./fake-clock.js";
import { createInputSink } from "./input-sink.js";
import { createDecoder, mountApplet } from "./mount.js";
import { createPendingWork, watchedStorage } from "./pending-work.js";
import { checkReactivity } from "./reactivity-probe.js";
import { realClock } from "./real-clock.js";
import type { RunningApplet, StartOptions } from "./running-applet.js";

/** Runs an applet with no DOM. It throws if a device cannot be opened, or the applet fails before its first screen. */
export function startApplet(applet: () => JSX.Element, options: StartOptions = {}): RunningApplet {
  checkStart(applet, options);
  checkReactivity();
  const canvas = requireCanvas("Running an applet in Node");
  const root = resolve(options.root ?? "");
  const onError = options.onError ?? ((error: unknown) => console.error(error));
  const manualClock = options.clock === "manual" ? createFakeClock() : undefined;
  const saves = createPendingWork();
  const pictures = createPendingWork();
  const ending = new AbortController();
  const end = () => ending.abort();
  const ended = new Promise((done) => ending.signal.addEventListener("abort", done));
  const failures: unknown[] = [];

  function fail(error: unknown): void {
    failures.push(error);
    // The stop is deferred, since a display fails in the middle of a paint.
    queueMicrotask(stop);
  }

  /** Raises SIGINT as a terminal would. If that is going to kill the process, the applet saves first. */
  function interrupt(): void {
    const raise = () => void process.kill(process.pid, "SIGINT");
    if (process.listenerCount("SIGINT") > 0) return raise();
    stop();
    closed.then(raise, raise);
  }

  const sink = createInputSink(() => (ending.signal.aborted ? undefined : application));
  const devices = openDevices(canvas, options, { root, onError, sink, interrupt, onFailure: fail });
  const { screen, inputs } = devices;
  const host: Host = {
    clock: manualClock ?? realClock,
    surface: screen.surface,
    measureText: screen.measureText,
    present: screen.present,
    hasKeypad: inputs.hasKeypad,
    exit: end,
  };

  function open() {
    try {
      return mountApplet(applet, {
        host,
        width: screen.width,
        height: screen.height,
        platform: options.platform,
        navigation: options.navigation,
        args: options.args ?? {},
        storage: watchedStorage(options.storage ?? createMemoryStorage(), saves),
        decode: createDecoder(canvas, root, pictures),
        services: {
          network: nodeNetwork,
          files: options.downloads ? nodeFiles(resolve(options.downloads)) : null,
        },
        onError,
      });
    } catch (error) {
      devices.close();
      throw error;
    }
  }
  const { application, dispose } = open();

  // Painting ends with the stop, so that the last picture does not show the applet's suspended look.
  const paint = () => (ending.signal.aborted ? undefined : application.paint());

  /** Tells the applet what a browser tells it when its page is closed. */
  function stop(): void {
    if (ending.signal.aborted) return;
    paint();
    end();
    application.lifecycle.suspend("hidden");
    application.lifecycle.stop("unload", false);
  }

  const closed = ended.then(async () => {
    // Timers stop first, so that no new save begins. The components stay mounted, so that a failed save is reported.
    application.dispose();
    await saves.finish();
    dispose();
    await saves.finish();
    await inputs.keysUp();
    devices.close();
    await screen.sent();
    if (failures.length > 0) throw failures[0];
  });

  return {
    ...createControls({
      sink,
      paint,
      sent: screen.sent,
      manualClock,
      work: [saves, pictures],
      ending: ending.signal,
    }),
    png() {
      paint();
      return screen.png();
    },
    stop() {
      stop();
      return closed;
    },
    closed,
  };
}
