import {
  createContext,
  createMemo,
  createRenderEffect,
  onMount,
  untrack,
  useContext,
  type JSX,
} from "solid-js";
import type { Key } from "../../engine/events/keys.js";
import type { Application } from "../../engine/runtime/application.js";
import type { Clock, Host } from "../../engine/runtime/host.js";
import { CORE_WORDS } from "../../theme/locale.js";
import { usualHeight, type NavigationMode, type Platform } from "../../engine/runtime/platform.js";
import { runApplet } from "../run-applet.js";
import type { AppletError } from "../../engine/tree/errors.js";
import { measureOn, surfaceOf, type ResizableSurface } from "./canvas.js";
import { browserClock } from "./clock.js";
import { connectBack } from "./cloud-phone.js";
import { createKeyPacing } from "./key-pacing.js";
import { connectKeyboard } from "./keyboard.js";
import { createKeyLookup, type Keymap } from "./keymap.js";
import { connectMirror } from "./mirror-input.js";
import { Mirror } from "./mirror.js";
import { connectPage } from "./page-signals.js";
import { detectPlatform, exitOn } from "./platform.js";
import { connectTextInput } from "./text-input.js";

/** Controls a Screen from the web page around it. */
export interface ScreenRef {
  /** The DOM element that holds the canvas and the elements for screen readers. */
  readonly element: HTMLElement;
  /** The canvas on which the applet is painted. */
  readonly canvas: HTMLCanvasElement;
  /** Gives the Screen keyboard focus. */
  focus(): void;
  /** Presses a key. With `repeat`, it sends a repeat of a key that is already down. */
  keyDown(key: Key, options?: { repeat?: boolean }): void;
  /** Releases a key. With `cancel`, no `key-tap` event is sent, as when a pointer slides off a button. */
  keyUp(key: Key, options?: { cancel?: boolean }): void;
  /** Suspends the applet. It stays suspended until you have called `resume` with every reason that you passed here. */
  suspend(reason: string): void;
  /** Removes one reason for suspending. The applet resumes when none is left. */
  resume(reason: string): void;
  /** Tells the applet that a flip phone was opened or closed. */
  flip(open: boolean): void;
}

export interface ScreenProps {
  /** The screen's width, in pixels. Default: 240. */
  width?: number;
  /** The screen's height, in pixels. Default: 320, or 294 on KaiOS. */
  height?: number;
  /** The number of canvas pixels per screen pixel. It is rounded up to a whole number, and is at most 6. Default: `devicePixelRatio`. */
  pixelRatio?: number;
  /** Takes keyboard focus when it mounts. Default: false, or true with `mount`. */
  autofocus?: boolean;
  /** The accessible name. Default: "Applet". */
  label?: string;
  /**
   * The platform, which decides the keymap, the sides of the `options` and `back` softkeys, and how Back works.
   * Later changes are ignored. Default: detected.
   */
  platform?: Platform;
  /**
   * Set to "linear" for a rotary encoder or three buttons, so that up, down and select reach everything. Later
   * changes are ignored. Default: "spatial".
   */
  navigation?: NavigationMode;
  /** Extra mappings from keyboard keys to handset keys, which override the default ones. Default: none. */
  keymap?: Keymap;
  /** The launch arguments, which `onStart` receives. Default: none, or the URL's query with `mount`. */
  args?: Readonly<Record<string, string>>;
  /** Called with errors that no ErrorBoundary catches. Default: errors in components are thrown, and others are logged. */
  onError?: (error: AppletError) => void;
  /** Called when the applet exits. Default: closes the app on a handset, and does nothing elsewhere. */
  onExit?: () => void;
  /** Receives the `ScreenRef`. */
  ref?: ScreenRef | ((ref: ScreenRef) => void);
  /** The applet. */
  children?: JSX.Element;
}

/** Lets a test or an inspector stand in for parts of the browser, and reach the engine. */
export const ScreenRig = createContext<{
  clock?: Clock;
  surface?: ResizableSurface;
  setUp?: (application: Application, mirror: Mirror) => void;
}>({});

const MOST_PIXEL_RATIO = 6;

function checkedSize(name: string, value: number): number {
  if (value >= 0 && isFinite(value)) return Math.round(value);
  throw new Error(`<Screen> got ${name}={${value}}. Give a number of pixels, 0 or more.`);
}

/** Runs an applet on a canvas, as a DOM component. */
export function Screen(props: ScreenProps): JSX.Element {
  const rig = useContext(ScreenRig);
  const platform = untrack(() => props.platform) ?? detectPlatform();
  // By the real platform, so that a page or a test that only imitates a handset stays open.
  const onExit = () => props.onExit ?? exitOn(detectPlatform());
  const width = createMemo(() => checkedSize("width", props.width ?? 240));
  const height = createMemo(() => checkedSize("height", props.height ?? usualHeight(platform)));
  const pixelRatio = createMemo(() =>
    Math.min(MOST_PIXEL_RATIO, Math.ceil(props.pixelRatio ?? devicePixelRatio) || 1),
  );
  const keyLookup = createMemo(() => createKeyLookup(props.keymap, platform));

  // Made by hand, since DOM JSX would throw as soon as Node imported the package.
  const element = document.createElement("div");
  const canvas = document.createElement("canvas");
  const mirror = new Mirror(element);
  element.setAttribute("role", "application");
  element.tabIndex = 0;
  Object.assign(element.style, { position: "relative", outline: "none" });
  canvas.setAttribute("aria-hidden", "true");
  // Text is put in order before it is drawn, and a right-to-left page must not move its punctuation again.
  canvas.dir = "ltr";
  Object.assign(canvas.style, { display: "block", width: "100%", height: "100%" });
  element.appendChild(canvas);
  element.appendChild(mirror.element);

  const surface = rig.surface ?? surfaceOf(canvas);
  const host: Host = {
    clock: rig.clock ?? browserClock,
    canvas,
    surface,
    measureText: measureOn(surface),
    mirror: (changes) => mirror.patch(changes),
    exit: () => onExit()?.(),
  };
  const { application, theme, locale } = untrack(() =>
    runApplet(() => props.children, {
      host,
      width: width(),
      height: height(),
      platform,
      navigation: props.navigation,
      args: props.args ?? {},
      onError: props.onError && ((error) => props.onError?.(error)),
      abandon: () => element.remove(),
      setUp: (created) => rig.setUp?.(created, mirror),
    }),
  );

  createRenderEffect(() => {
    Object.assign(element.style, { width: `${width()}px`, height: `${height()}px` });
    if (surface) surface.resize(width(), height(), pixelRatio());
    else Object.assign(canvas, { width: width(), height: height() });
    application.lifecycle.resize(width(), height());
    application.repaintAll();
  });
  createRenderEffect(() => {
    element.setAttribute("aria-label", props.label ?? locale().words["applet"] ?? CORE_WORDS.applet);
    mirror.element.lang = locale().lang;
    mirror.element.dir = locale().direction;
    // The browser lays the mirror out too, and would otherwise have to find and load a second font.
    mirror.element.style.fontFamily = theme().fontFamily;
  });

  const { keypad, lifecycle } = application;
  // Ahead of the keyboard, so that a key finds the caret where it really is.
  connectTextInput(mirror, application);
  connectMirror(element, mirror, application, () => releaseKeys());
  const releaseKeys = connectKeyboard(
    element,
    keypad,
    (hostKey) => keyLookup()(hostKey),
    createKeyPacing(mirror, application),
  );
  if (platform === "cloud-phone") connectBack(mirror, application, onExit);
  connectPage(canvas, application);
  onMount(() => props.autofocus && mirror.takeFocus());

  const ref: ScreenRef = {
    element,
    canvas,
    focus: () => mirror.takeFocus(),
    keyDown: (key, options) => void keypad.down(key, options?.repeat),
    keyUp: (key, options) => keypad.up(key, !options?.cancel),
    suspend: (reason) => lifecycle.suspend(reason),
    resume: (reason) => lifecycle.resume(reason),
    flip: (open) => lifecycle.flip(open),
  };
  untrack(() => typeof props.ref === "function" && props.ref(ref));
  return element;
}
