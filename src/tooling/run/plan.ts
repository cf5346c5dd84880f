import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { createFileStorage, RunningApplet, startApplet, StartOptions } from "../../hosts/node/index.js";
import { reasonOf } from "../../services/errors.js";
import type { Applet } from "./applet-export.js";
import { describeError } from "./errors.js";
import { usesDevice, type Flags } from "./flags.js";
import { optionsOf } from "./start-options.js";
import { parseSteps, type Step } from "./steps.js";
import { defaultStorageFolder } from "./storage-folder.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A signal this long after the first no longer waits for the saves. */
const FORCE_EXIT_DELAY = 1000;

export interface Host {
  readonly startApplet: typeof startApplet;
  readonly createFileStorage: typeof createFileStorage;
}

interface Project {
  readonly host: Host;
  readonly applet: Applet;
  readonly root: string;
  /** What its storage folder is named after. */
  readonly name: () => string;
}

/** What the flags ask for, laid over `defaults`. It throws for a wrong one before anything has started. */
export const planOf = (flags: Flags, defaults: StartOptions = {}) => ({
  flags,
  options: optionsOf(flags, defaults),
  steps: parseSteps(flags.keys),
});

function report(error: unknown): void {
  console.error(describeError(error));
  process.exitCode = 1;
}

/** The handlers stay, since npm and a terminal may each pass on the same signal while the saves are still running. */
function stopOnSignals(stop: () => void): void {
  let first: number | undefined;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      first ??= performance.now();
      if (performance.now() - first > FORCE_EXIT_DELAY) process.exit(1);
      stop();
    });
  }
}

async function play(applet: RunningApplet, steps: readonly Step[]): Promise<void> {
  await applet.wait(0);
  for (const step of steps) await step(applet);
}

function saveScreenshot(path: string, png: Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, png);
  } catch (cause) {
    throw new Error(`The screenshot cannot be saved as ${path}: ${reasonOf(cause)}`, { cause });
  }
}

/** Runs an applet to its end, for `run` and for a built folder alike. */
export async function runPlan(
  { flags, options, steps }: ReturnType<typeof planOf>,
  { host, applet, root, name }: Project,
): Promise<void> {
  const needsFolder = usesDevice(flags) && !options.storage;
  const folder = flags.storage ?? (needsFolder ? defaultStorageFolder(name()) : undefined);
  const storage = folder === undefined ? options.storage : host.createFileStorage(folder);
  // The handlers are set before the start, which may already save.
  stopOnSignals(() => void running.stop());
  // As in a browser, these are logged and the applet goes on.
  process.on("uncaughtException", report);
  const running = host.startApplet(applet, { root, onError: report, ...options, storage });

  const played = play(running, steps).then(() => (usesDevice(flags) ? undefined : running.stop()));
  await Promise.race([running.closed, played.then(() => running.closed)]);
  if (flags.screenshot) saveScreenshot(flags.screenshot, running.png());
}
