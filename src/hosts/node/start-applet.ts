import { resolve } from "node:path";
import type { JSX } from "solid-js";
import type { Cancel, Host } from "../../engine/runtime/host.js";
import { checkOptions } from "../../engine/runtime/options.js";
import { nodeFiles } from "../../services/files/node.js";
import { nodeNetwork } from "../../services/network/node.js";
import { createMemoryStorage } from "../../services/storage/memory.js";
import { requireCanvas } from "./canvas.js";
import { createControls } from "./controls.js";
import { createFakeClock } from "./fake-clock.js";
import { openInput } from "./linux/input.js";
import type { KeySink } from "./linux/key-events.js";
import { createDecoder, mountApplet } from "./mount.js";
import { createPendingWork, watchedStorage } from "./pending-work.js";
import { checkReactivity } from "./reactivity-probe.js";
import { realClock } from "./real-clock.js";
import type { RunningApplet, StartOptions } from "./running-applet.js";
import { openScreen } from "./screen.js";

const LONGEST_TIMER = 2 ** 31 - 1;

function checkArguments(
  applet: unknown,
  { clock = "real", storage, framebuffer, inputs = [] }: StartOptions,
): void {
  const hasPath = (device: unknown) => typeof (device as { path?: unknown } | null)?.path === "string";
  const rules = [
    [typeof applet === "function", "a function, as in startApplet(() => <App />)"],
    [["real", "manual"].includes(clock), 'the clock "real" or "manual"'],
    [!storage || typeof storage.write === "function", "a storage such as createFileStorage(folder)"],
    [!framebuffer || hasPath(framebuffer), 'a framebuffer such as { path: "/dev/fb1" }'],
    [Array.isArray(inputs) && inputs.every(hasPath), 'inputs such as [{ path: "/dev/input/event0" }]'],
  ] as const;
  for (const [holds, wanted] of rules) if (!holds) throw new TypeError(`startApplet() takes ${wanted}.`);
  checkOptions("startApplet()'s framebuffer", framebuffer, "path format stride");
  for (const input of inputs) checkOptions("startApplet()'s input", input, "path keyCodes recordSize");
}

/** Runs an applet with no DOM. It throws if a device cannot be opened, or the applet fails before its first screen. */
export function startApplet(applet: () => JSX.Element, options: StartOptions = {}): RunningApplet {
  checkOptions(
    "startApplet()",
    options,
    "width height pixelRatio platform framebuffer inputs args storage downloads root clock onError",
  );
  checkArguments(applet, options);
  checkReactivity();
  const canvas = requireCanvas("Running an applet in Node");
  const root = resolve(options.root ?? "");
  const onError = options.onError ?? ((error: unknown) => console.error(error));
  const screen = openScreen(canvas, options, { root, onError });
  const manualClock = options.clock === "manual" ? createFakeClock() : undefined;
  const saves = createPendingWork();
  const pictures = createPendingWork();
  const closers: Cancel[] = [screen.close];
  const closeDevices = () => closers.splice(0).forEach((close) => close());
  const ending = new AbortController();
  const end = () => ending.abort();
  const ended = new Promise((done) => ending.signal.addEventListener("abort", done));
  const failures: unknown[] = [];

  function fail(error: unknown): void {
    failures.push(error);
    // Not at once, since a display fails in the middle of a paint.
    queueMicrotask(stop);
  }

  const host: Host = {
    clock: manualClock ?? realClock,
    surface: screen.surface,
    measureText: screen.measureText,
    present(painted) {
      try {
        screen.present(painted);
      } catch (error) {
        fail(error);
      }
    },
    exit: end,
  };

  // A key would revive an applet that has agreed to stop.
  const keys: KeySink = {
    down: (key, repeat) => ending.signal.aborted || application.keypad.down(key, repeat),
    up: (key, mayTap) => ending.signal.aborted || application.keypad.up(key, mayTap),
  };

  function open() {
    try {
      for (const input of options.inputs ?? []) closers.push(openInput(input, keys, realClock, fail));
      return mountApplet(applet, {
        host,
        width: screen.width,
        height: screen.height,
        platform: options.platform,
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
      closeDevices();
      throw error;
    }
  }
  const { application, dispose } = open();
  if (options.framebuffer) {
    // An applet on a display is in use even while it has nothing to do.
    const keepAlive = setInterval(() => undefined, LONGEST_TIMER);
    closers.push(() => clearInterval(keepAlive));
  }

  // The last picture is of the applet at work, not of what it shows while suspended.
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
    // Time stops, so that saving ends. The components stay, so that a save that fails is reported.
    application.dispose();
    await saves.finish();
    dispose();
    await saves.finish();
    closeDevices();
    if (failures.length > 0) throw failures[0];
  });

  return {
    ...createControls({ keys, paint, manualClock, work: [saves, pictures], ending: ending.signal }),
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
