import type { Key } from "../../../engine/events/keys.js";
import type { NavigationMode, Platform } from "../../../engine/runtime/platform.js";
import type { TextInput } from "../../../engine/tree/props.js";
import type { Responder } from "../../../engine/tree/responder.js";
import type { Theme } from "../../../engine/tree/theme.js";
import type { LocaleChoice } from "../../../theme/locale.js";
import type { Overrides } from "../../../theme/overrides.js";
import type { Checkpoint } from "./assertions.js";
import type { Secrets } from "./secrets.js";

export type TextState = Pick<TextInput, "text" | "anchor" | "caret">;

/** What a server answered. */
export interface Answer {
  readonly body: Uint8Array;
  readonly status: number;
  readonly headers: readonly (readonly [string, string])[];
  /** Where redirects led, if there were any. */
  readonly url?: string;
}

export type Action =
  | { readonly kind: "down" | "repeat" | "up" | "cancel" | "press"; readonly key: Key }
  | { readonly kind: "hold"; readonly key: Key; readonly repeats: number }
  | { readonly kind: "type" | "character"; readonly text: string }
  /** An edit or a selection that no key of the handset makes. */
  | { readonly kind: "edit" | "select"; readonly to: TextState }
  /** A line of the test, as it stands. */
  | { readonly kind: "call" | "pointer"; readonly code: string }
  | { readonly kind: "override"; readonly overrides: Overrides }
  /** Without an answer, the request failed. */
  | { readonly kind: "respond"; readonly url: string; readonly answer?: Answer }
  | { readonly kind: "settle"; readonly promisesOnly?: true }
  /** `none` writes no line. It is used for a key whose effect is recorded by the next step. */
  | { readonly kind: "exit" | "end" | "none" };

export interface Step {
  action: Action;
  /** When it happened, by `performance.now()`. */
  readonly time: number;
  /** Milliseconds since the step before. */
  readonly pause: number;
  /** Whether the test must advance its clock by `pause`. */
  needsPause: boolean;
  /** What the test could assert just before this step. */
  readonly checkpoint?: Checkpoint;
  /** The text field that it worked on, with its text before and after. */
  typing?: { readonly field: Responder; readonly before: string; after: string };
  /** It ended the typing on an encoder's ring of keys, by the Done key or by the key that submits. */
  leavesBy?: "done" | "submit";
}

/** How the applet was started. */
export interface StartOptions {
  readonly label?: string;
  readonly args?: Readonly<Record<string, string>>;
  readonly platform: Platform;
  readonly navigation: NavigationMode;
  readonly width: number;
  readonly height: number;
  readonly largeText: boolean;
  readonly theme: Theme;
  readonly locale: LocaleChoice;
  readonly overrides: Overrides;
}

export interface Recording {
  readonly start: StartOptions;
  readonly steps: Step[];
  readonly secrets: Secrets;
  /** What the applet turned out to depend on, and so the test must set up. */
  readonly uses: { date?: Date; seed?: number; location?: string; network?: true; errors?: true };
}
