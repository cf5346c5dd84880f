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
import { openInput, type Input, type InputOptions, type InputSurroundings } from "./input.js";
import { keyOf } from "./key-codes.js";
import { DEVICES } from "./system.js";
import { isLetter } from "./us-layout.js";

interface Surroundings extends InputSurroundings {
  readonly textConsole: TextConsole | undefined;
  /** A stand-in cannot be read, which waiting will not mend. */
  readonly onFailure: (error: unknown) => void;
}

/** How long the end waits for the key that caused it to come up, in milliseconds. */
const RELEASE_TIME = 2000;
const RELEASE_INTERVAL = 20;

/** Volume keys alone are a headset's, or sit beside a power button. */
const steers = (code: number, { keyCodes = {} }: InputOptions) =>
  isLetter(code) || (code in keyCodes ? keyCodes[code] !== null : /^(?!volume)./.test(keyOf(code) ?? ""));

const hasKeypad = ({ device, options: { keyCodes = {} } }: Input) =>
  someKey(
    device,
    (code) => /^\d$/.test(keyOf(code, keyCodes) ?? "") || (isLetter(code) && !(code in keyCodes)),
  );

/** Keeps the listed devices open as they come and go. An entry with no path stands for all suitable ones. */
export function openInputs(list: readonly InputOptions[], around: Surroundings) {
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
    const input = openInput(node, device, options, around, (error) => {
      drop(input);
      if (!node.sysfs && !isUnplugged(error)) around.onFailure(error);
    });
    inputs.add(input);
    // Only where Ctrl+C can reach us, or a keyboard that is not listed would have no way to end the applet.
    if (node.sysfs && hasLetters(device)) around.textConsole?.muteKeyboard();
  }

  function findSuitable(options: InputOptions): [DeviceNode, Capabilities][] {
    const before = described;
    described = new Map();
    return nodesIn("input device", folder, /^event\d+$/).flatMap((node) => {
      if (isOpen(node)) return [];
      const id = `${node.stats.ino} ${node.stats.ctimeMs}`;
      const device = before.get(id) ?? readCapabilities(node.sysfs);
      described.set(id, device);
      return isSuitable(device, (code) => steers(code, options)) ? [[node, device]] : [];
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
        // What another program has taken does not reach the console. A remapper offers a device of its own instead.
        onError(
          error,
          around.grab && reachesConsole(device) && codeOf(error) !== "EBUSY" && !isUnplugged(error),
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
    for (const problem of problems) if (before.includes(problem)) around.warn(problem);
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
      around.warn(reasonOf(error));
    });
  } catch (error) {
    close();
    throw error;
  }
  if (others) around.textConsole?.muteKeyboard();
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
