import type { render } from "@solidjs/testing-library";
import type { Key } from "../engine/events/keys.js";
import type { Rect } from "../engine/geometry/rect.js";
import type { FakeDevice } from "../services/device/fake/controls.js";
import type { AppletStorage } from "../services/storage/storage.js";
import type { Overrides } from "../theme/overrides.js";
import type { HandsetOptions } from "./options.js";

/** An element that a query has found, or a place in the screen's pixels. */
export type PointerTarget = Element | { x: number; y: number };

/** Controls an applet in a test. Each call takes full effect before it returns, and throws any error that the applet reported. */
export interface AppletDriver {
  /** Presses and releases each key in turn. */
  press: (...keys: Key[]) => void;
  /** Holds a key down and then releases it. The default of 500 ms is a long press. After 500 ms, the key repeats every 100 ms. */
  hold: (key: Key, milliseconds?: number) => void;
  /** Presses a key without releasing it. With `repeat`, it sends a repeat of a key that is already down. */
  keyDown: (key: Key, options?: { repeat?: boolean }) => void;
  /** Releases a key. With `cancel`, it does not count as a tap. */
  keyUp: (key: Key, options?: { cancel?: boolean }) => void;
  /**
   * Types text into the focused field. With `by: "ime"` it types as the system's input method does, and with
   * `by: "multi-tap"` it presses keypad keys. Default: "ime".
   */
  type: (text: string, options?: { by?: "ime" | "multi-tap" }) => void;
  /** Taps an element or a point. With `hold`, it presses for that many milliseconds. It needs a PointerProvider. */
  tap: (target: PointerTarget, options?: { hold?: number }) => void;
  /** Drags a finger through the given elements or points, and lifts it. No time passes. It needs a PointerProvider. */
  drag: (from: PointerTarget, to: PointerTarget, ...further: PointerTarget[]) => void;
  /** Turns the mouse wheel by some pixels. Positive values scroll down and to the right. It needs a PointerProvider. */
  wheel: (target: PointerTarget, deltaY: number, deltaX?: number) => void;
  /** Presses the mouse button without releasing it, for a gesture during which time passes. It needs a PointerProvider. */
  pointerDown: (target: PointerTarget) => void;
  /** Moves the mouse while its button is down. */
  pointerMove: (target: PointerTarget) => void;
  /** Releases the mouse button. With `cancel`, the gesture is abandoned. */
  pointerUp: (options?: { cancel?: boolean }) => void;
  /** Advances the applet's fake clock. Timers and tasks fire, and there is a frame every 16 ms. */
  advance: (milliseconds: number) => void;
  /** Waits for promises, dynamic imports, storage, images and tasks to finish. The clock does not advance. With `promisesOnly`, dynamic imports and images are left loading. */
  settle: (options?: { promisesOnly?: boolean }) => Promise<void>;
  /**
   * Answers the oldest waiting request whose URL contains `url`, and then settles. An Error as the body fails the
   * request. It needs the option `device: { fetch: "manual" }`.
   */
  respond: (url: string, body: BodyInit | Error, head?: ResponseInit & { url?: string }) => Promise<void>;
  /** Sends the applet to the background. The reason defaults to "call". */
  suspend: (reason?: string) => void;
  /** Brings the applet back from the background. The reason must match that of `suspend`, and defaults to "call". */
  resume: (reason?: string) => void;
  /** Changes the screen's size. */
  resize: (width: number, height: number) => void;
  /** Simulates opening or closing a flip phone. */
  flip: (open: boolean) => void;
  /** Changes the handset's setting for large text. */
  setLargeText: (largeText: boolean) => void;
  /** Replaces the option `overrides`. Pass `{}` to go back to the applet's own theme, locale and direction. */
  setOverrides: (overrides: Overrides) => void;
  /** Restarts the applet with the same storage, optionally on another platform. Await `settle()` first, so that pending saves finish. */
  restart: (options?: Pick<HandsetOptions, "platform" | "navigation">) => void;

  /** Returns the labels of the left, centre and right softkeys, or an empty array if there is no bar. */
  softkeys: () => string[];
  /** Returns the rectangles that were repainted since the last call, or since the first frame. */
  repainted: () => Rect[];
  /** Returns the number of pending timers and frames. Both are 0 for an idle applet. */
  pending: () => { timers: number; frames: number };
  /** Returns the screen as text, for an inline snapshot. */
  text: () => string;
  /** Returns the colour of a pixel, as `#rrggbb`. */
  colorAt: (x: number, y: number) => string;
  /** Returns the screen's pixels as RGBA bytes. */
  pixels: () => Buffer;
  /** Returns a screenshot as the bytes of a PNG file. */
  png: () => Buffer;
  /** The applet's storage. */
  storage: AppletStorage;
  /** The fake device, which stands in for the network, audio and other services. */
  device: FakeDevice;
}

/** Testing Library's queries for the applet, and the means to drive it. */
export type RenderedApplet = ReturnType<typeof render> & AppletDriver;
