import { watch, type FSWatcher } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { codeOf, reasonOf } from "../../../services/errors.js";
import {
  hasLetters,
  isSuitable,
  reachesConsole,
  readCapabilities,
  someKey,
  type Capabilities,
} from "./capabilities.js";
import type { TextConsole } from "./console.js";
import {
  CHECK_INTERVAL,
  isSameNode,
  isStillThere,
  isUnplugged,
  nodeAt,
  nodesIn,
  type DeviceNode,
} from "./device.js";
import type { InputOptions } from "./input-options.js";
import { openInput, type Input, type InputEnvironment } from "./input.js";
import { keyOf } from "./key-codes.js";
import { DEVICES } from "./system.js";
import { isLetter } from "./us-layout.js";

interface Environment extends InputEnvironment {
  readonly textConsole: TextConsole | undefined;
  /** Called if a file that stands in for a device cannot be read. Unlike unplugging, that is final. */
  readonly onFailure: (error: unknown) => void;
}

/** How long the end waits for the key that caused it to come up, in milliseconds. */
const RELEASE_TIME = 2000;
const RELEASE_INTERVAL = 20;

/** Volume keys do not count, since a device with only those is a headset or a power button. */
const isNavigationKey = (code: number, { keyCodes = {} }: InputOptions) =>
  isLetter(code) || (code in keyCodes ? keyCodes[code] !== null : /^(?!volume)./.test(keyOf(code) ?? ""));

const hasKeypad = ({ device, options: { keyCodes = {} } }: Input) =>
  someKey(
    device,
    (code) => /^\d$/.test(keyOf(code, keyCodes) ?? "") || (isLetter(code) && !(code in keyCodes)),
  );

/** Keeps the listed devices open as they come and go. An entry with no path stands for all suitable ones. */
export function openInputs(list: readonly InputOptions[], environment: Environment) {
  const folder = join(DEVICES, "input");
  const others = list.find(({ path }) => path === undefined);
  const inputs = new Set<Input>();
  /** What the nodes in the folder can do, by their inode and the time of their last change. */
  let described = new Map<string, Capabilities>();
  let watcher: FSWatcher | undefined;
  let problems: string[] = [];

  function drop(input: Input): void {
    if (inputs.delete(input)) input.close();
  }

  const isOpen = ({ stats }: DeviceNode) => [...inputs].some(({ node }) => isSameNode(node.stats, stats));

  function open(node: DeviceNode, device: Capabilities, options: InputOptions): void {
    const input = openInput(node, device, options, environment, (error) => {
      drop(input);
      if (!node.sysfs && !isUnplugged(error)) environment.onFailure(error);
    });
    inputs.add(input);
    // The console is muted only if we read a keyboard, since otherwise nobody could press Ctrl+C to end the applet.
    if (node.sysfs && hasLetters(device)) environment.textConsole?.muteKeyboard();
  }

  function findSuitable(options: InputOptions): [DeviceNode, Capabilities][] {
    const before = described;
    described = new Map();
    return nodesIn("input device", folder, /^event\d+$/).flatMap((node) => {
      if (isOpen(node)) return [];
      const id = `${node.stats.ino} ${node.stats.ctimeMs}`;
      const device = before.get(id) ?? readCapabilities(node.sysfs);
      described.set(id, device);
      return isSuitable(device, (code) => isNavigationKey(code, options)) ? [[node, device]] : [];
    });
  }

  /** Opens what is not open. `onError` is told whether the applet is unfit to start without that device. */
  function scan(onError: (error: unknown, isNeeded: boolean) => void): void {
    for (const input of inputs) if (!isStillThere(input.node)) drop(input);
    for (const options of list) {
      try {
        const node = options.path === undefined ? undefined : nodeAt("input device", options.path);
        // A link such as by-id appears after its device, which may by then have been found.
        for (const input of inputs)
          if (input.options === others && isSameNode(input.node.stats, node?.stats)) drop(input);
        if (node && !isOpen(node)) open(node, readCapabilities(node.sysfs), options);
      } catch (error) {
        onError(error, true);
      }
    }
    for (const [node, device] of others ? findSuitable(others) : []) {
      try {
        open(node, device, others ?? {});
      } catch (error) {
        // A device that another program has grabbed, such as a key remapper, does not reach the console and may be skipped.
        onError(
          error,
          environment.grab && reachesConsole(device) && codeOf(error) !== "EBUSY" && !isUnplugged(error),
        );
      }
    }
  }

  /** The folder comes and goes with its devices, and its watcher does not follow. */
  function watchFolder(): void {
    watcher?.close();
    try {
      watcher = watch(folder, () => scan(() => undefined)).on("error", () => undefined);
    } catch {
      // The timer finds new devices too, only later.
    }
  }
  const watches = () => others !== undefined || [...inputs].some(({ node }) => node.sysfs);

  /** A new node is closed to us until udev has set its group, so only a problem that lasts is told. */
  function check(): void {
    const before = problems;
    problems = [];
    if (watcher ?? watches()) watchFolder();
    scan((error) => isUnplugged(error) || problems.push(reasonOf(error)));
    for (const problem of problems) if (before.includes(problem)) environment.warn(problem);
  }
  const timer = list.length > 0 ? setInterval(check, CHECK_INTERVAL) : undefined;

  function close(): void {
    clearInterval(timer);
    watcher?.close();
    inputs.forEach(drop);
  }

  try {
    scan((error, isNeeded) => {
      if (isNeeded) throw error;
      environment.warn(reasonOf(error));
    });
  } catch (error) {
    close();
    throw error;
  }
  if (others) environment.textConsole?.muteKeyboard();
  if (watches()) watchFolder();

  return {
    hasKeypad: () => [...inputs].some(hasKeypad),
    /** Waits for the keys to come up, since a keyboard that repeats by itself would go on at the console. */
    async keysUp(): Promise<void> {
      for (
        let left = RELEASE_TIME;
        left > 0 && [...inputs].some((input) => input.isKeyDown());
        left -= RELEASE_INTERVAL
      )
        await setTimeout(RELEASE_INTERVAL);
    },
    close,
  };
}
