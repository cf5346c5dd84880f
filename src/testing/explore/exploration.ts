import type { Key } from "../../engine/events/keys.js";
import type { AppletStorage } from "../../services/storage/storage.js";
import type { FakeDeviceOptions } from "../device.js";
import type { HandsetOptions } from "../options.js";

export interface ExploreOptions extends HandsetOptions {
  /** Sets up the fakes that stand in for the network, audio and the other device services. `fetch` must be a function. Default: none. */
  device?: Omit<FakeDeviceOptions, "fetch"> & { fetch?: Exclude<FakeDeviceOptions["fetch"], "manual"> };
  /** The maximum number of states to visit. Default: 2000. */
  maxStates?: number;
  /** The maximum number of key presses from the start to any state. Default: 200. */
  maxKeys?: number;
  /** The keys to try in each state. Default: the arrows, select, both softkeys, the digits, `*`, `#` and, except on Cloud Phone, clear. With linear navigation: up, down and select. */
  keys?: readonly Key[];
  /** A function that fills the empty storage before each start of the applet. It can be async. Default: none. */
  seed?: (storage: AppletStorage) => unknown;
}

/** The keys that lead from the applet's start to a state or a problem. */
export interface KeyPath {
  /** The shortest sequence of keys that reaches it from the start. */
  keys: Key[];
  /** The waits that the sequence needs, if any. It maps the number of keys pressed so far to the milliseconds to wait. */
  waits?: Record<number, number>;
}

export interface ExploredProblem extends KeyPath {
  /** Which check found the problem. */
  kind: "error" | "focus-lost" | "unreachable" | "dead-end" | "truncated" | "unlabelled";
  /** What is wrong, and where. */
  message: string;
}

export interface ExploredState extends KeyPath {
  /** The open layers from back to front, such as `TitleWindow "Notes"`. Content outside any layer is listed as `Screen`. */
  layers: string[];
  /** The focused control, such as `MenuItem "Buy milk"`, if there is one. */
  focus: string | undefined;
}

export interface Exploration {
  /** The problems found, each listed once. Those that take the fewest keys to reach come first. */
  problems: ExploredProblem[];
  /** The states visited. Those that take the fewest keys to reach come first. */
  states: ExploredState[];
  /** False if `maxStates` or `maxKeys` stopped the exploration early, or if the same keys did not always lead to the same state. */
  complete: boolean;
}
