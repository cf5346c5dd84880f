import { usualHeight } from "../engine/runtime/platform.js";
import type { AppletError } from "../engine/tree/errors.js";
import type { Theme } from "../engine/tree/theme.js";
import type { ScreenProps } from "../hosts/dom/screen.js";
import type { AppletStorage } from "../services/storage/storage.js";
import type { LocaleChoice } from "../theme/locale.js";
import type { Overrides } from "../theme/overrides.js";
import type { FakeDeviceOptions } from "./device.js";

/** The handset that an applet is tested on. */
export interface HandsetOptions extends Pick<ScreenProps, "platform" | "navigation" | "args"> {
  /** The screen's width, in pixels. Default: 240. */
  width?: number;
  /** The screen's height, in pixels. Default: 320, or 294 on KaiOS, below its status bar. */
  height?: number;
  /** The theme to use. Default: `lightTheme`. */
  theme?: Theme;
  /** Turns on large text. Default: false. */
  largeText?: boolean;
  /** A locale such as `arabic`, or a language tag. Default: English. */
  locale?: LocaleChoice;
  /** Sets up the fakes that stand in for the network, audio and the other device services. Default: none. */
  device?: FakeDeviceOptions;
}

export interface RenderOptions extends HandsetOptions, Pick<ScreenProps, "keymap" | "pixelRatio" | "onExit"> {
  /** The applet's storage. Pass the same one to a later render to test what was saved. Default: a new one in memory. */
  storage?: AppletStorage;
  /** Simulates the user's reduced motion setting, so that every animation jumps to its end. Default: false. */
  reducedMotion?: boolean;
  /** Wraps the applet in a PointerProvider, as the simulator and a Linux display do. Default: false. */
  pointer?: boolean;
  /** A theme, locale or direction in place of the applet's own, as the simulator's panel sets them. Default: none. */
  overrides?: Overrides;
  /** What `Date` says at the start, such as "2030-05-17T09:30". It then follows `advance()`. Default: the real date. */
  date?: string | Date;
  /** Makes `Math.random()` give the same numbers in every run. Default: none. */
  seed?: number;
  /** Called with the applet's errors, for a test that expects some. Default: they fail the test. */
  onError?: (error: AppletError) => void;
}

// The names that `checkOptions` accepts.
export const HANDSET_OPTIONS = "width height platform navigation args theme largeText locale device";
export const RENDER_OPTIONS = `${HANDSET_OPTIONS} keymap pixelRatio onExit reducedMotion pointer storage overrides date seed onError`;
export const OVERRIDES = "theme locale direction";

export const screenSizeOf = (options: HandsetOptions) => ({
  width: options.width ?? 240,
  height: options.height ?? usualHeight(options.platform),
});
