import type { Key } from "../../engine/events/keys.js";
import type { NavigationMode } from "../../engine/runtime/platform.js";
import type { AppletStorage } from "../../services/storage/storage.js";
import type { AppletError } from "../../engine/tree/errors.js";
import type { InputOptions } from "./linux/input-options.js";
import type { ScreenOptions } from "./screen.js";

export interface StartOptions extends ScreenOptions {
  /** Linux input devices: a list, or "auto" for all suitable ones. An entry with no `path` is "auto" with options. Default: "auto" with a real framebuffer, else none. */
  inputs?: "auto" | readonly InputOptions[];
  /** Takes the input devices and the console while the applet runs. With false, the console gets every key too. Default: true. */
  grab?: boolean;
  /** With "linear", up, down and select reach everything, as a rotary encoder or three buttons need. Default: "spatial". */
  navigation?: NavigationMode;
  /** What `onStart` receives. Default: none. */
  args?: Readonly<Record<string, string>>;
  /** Such as `createFileStorage(folder)`. Default: memory, which ends with the process. */
  storage?: AppletStorage;
  /** The folder into which `useFiles` saves. Default: none, so saving is unsupported. */
  downloads?: string;
  /** The folder in which, and in whose `public`, a picture such as `/logo.png` is found. Default: the working directory. */
  root?: string;
  /** With "manual", the applet's timers and frames move only in `wait()`, so every run paints the same. Default: "real". */
  clock?: "real" | "manual";
  /** Takes the errors that no ErrorBoundary does, once the applet has started. Default: they are logged. */
  onError?: (error: AppletError) => void;
}

/** An applet in Node. Once it has stopped, it ignores keys and time, and keeps its last picture. */
export interface RunningApplet {
  /** Taps keys in turn. After each it waits for the storage and the pictures that the applet asked for. */
  press(...keys: Key[]): Promise<void>;
  /** Types text as a keyboard does, and waits as `press` does. A line break is select. */
  type(text: string): Promise<void>;
  /** Taps the screen at one of its pixels, and waits as `press` does. */
  tap(point: { x: number; y: number }): Promise<void>;
  /** Drags from one pixel of the screen to another, with no glide afterwards, and waits as `press` does. */
  drag(from: { x: number; y: number }, to: { x: number; y: number }): Promise<void>;
  /** Presses a key, or with `repeat` repeats one that is down. */
  keyDown(key: Key, options?: { repeat?: boolean }): void;
  /** Releases a key. */
  keyUp(key: Key): void;
  /** Lets milliseconds pass, and then waits as `press` does. */
  wait(time: number): Promise<void>;
  /** The screen as it is now, as the bytes of a PNG file. */
  png(): Uint8Array;
  /** Stops the applet, which is told but cannot refuse. Returns `closed`. */
  stop(): Promise<void>;
  /** Resolves once the applet has exited or been stopped, its saves are done and its devices closed. It rejects if `onFrame` or a device failed, but not if one was unplugged. */
  readonly closed: Promise<void>;
}
