import { existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { RunningApplet } from "../../hosts/node/running-applet.js";
import { reasonOf } from "../../services/storage/storage-error.js";
import { projectOf } from "../package-json.js";
import { describeError } from "./errors.js";
import { optionsOf, parseFlags, usesDevice } from "./flags.js";
import { RUN_HELP } from "./help.js";
import { loadApplet } from "./load-applet.js";
import { parseSteps, type Step } from "./steps.js";
import { defaultStorageFolder } from "./storage-folder.js";

const SOURCE_NAME = /\.(m?[jt]s|[jt]sx)$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A signal this long after the first no longer waits for the saves. */
const IMPATIENCE_TIME = 1000;

function checkedFile([file, ...others]: string[]): string {
  if (file === undefined)
    throw new Error("run needs the applet's file, as in `solid-responder run app.tsx`.");
  if (others.length > 0)
    throw new Error(`run takes one file, and also got ${others.join(" ")}. Join keys with commas.`);
  const advice = "Give the file that exports the applet.";
  if (!existsSync(file)) throw new Error(`${file} does not exist. ${advice}`);
  if (statSync(file).isFile() && SOURCE_NAME.test(file)) return realpathSync(file);
  throw new Error(`${file} is no TSX, TS, JSX or JS file. ${advice}`);
}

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
      if (performance.now() - first > IMPATIENCE_TIME) process.exit(1);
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

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags(args);
  if (flags.help) return console.log(RUN_HELP);
  const options = optionsOf(flags);
  const steps = parseSteps(flags.keys);
  const file = checkedFile(positionals);

  const { host, applet } = await loadApplet(file, flags.export);
  const root = projectOf(file);
  const folder = flags.storage ?? (usesDevice(flags) ? defaultStorageFolder(root) : undefined);
  const storage = folder === undefined ? folder : host.createFileStorage(folder);
  // Ahead of the start, which may already save.
  stopOnSignals(() => void running.stop());
  // As in a browser, these are logged and the applet goes on.
  process.on("uncaughtException", report);
  const running = host.startApplet(applet, { ...options, root, storage, onError: report });

  const played = play(running, steps).then(() => (usesDevice(flags) ? undefined : running.stop()));
  await Promise.race([running.closed, played.then(() => running.closed)]);
  if (flags.screenshot) saveScreenshot(flags.screenshot, running.png());
}
