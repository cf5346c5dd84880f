import type { Insets } from "../geometry/insets.js";
import type { Rect } from "../geometry/rect.js";
import type { AppliedTheme, ThemeColors } from "./theme.js";

export type Alignment = "start" | "center" | "end" | "stretch";
export type Justification = "start" | "center" | "end" | "space-between" | "space-around" | "space-evenly";

/** Left to right, right to left, or by the first letter of each text. */
export type TextDirection = "ltr" | "rtl" | "auto";

/** ARIA states and properties, named without `aria-`. */
export type AriaStates = Readonly<Record<string, string | number | boolean | undefined>>;

/** What the host's text input is to hold. Offsets count UTF-16 code units. */
export interface TextInput {
  readonly text: string;
  /** The end of the selection that stays put. */
  readonly anchor: number;
  /** The end that moves. */
  readonly caret: number;
  /** Default: one line of plain text. */
  readonly kind?: "multiline" | "password";
  /** HTML's `inputmode`. Default: none. */
  readonly inputMode?: string;
  /** Default: none. */
  readonly placeholder?: string;
  /** Default: the locale's. */
  readonly direction?: "ltr" | "rtl";
  /** The keypad's keys that type a character in the field's present mode, if any do. Tests type with it. Default: none. */
  readonly keysFor?: (character: string) => readonly string[] | undefined;
  /** The small letters that keys on the screen offer for it, as one string for each script. Default: a to z. */
  readonly letters?: () => readonly string[];
}

/** The arrow keys that a control needs in linear navigation, as with a rotary encoder. */
export type Arrows = "horizontal" | "vertical" | "both" | "own";

/** A CSS colour, or the name of one of the theme's, such as "accent". */
export type Color = keyof ThemeColors | (string & {});

/** A linear or radial colour gradient. */
export interface Gradient {
  /** Two or more colours. They are evenly spaced, unless you give each as `[color, position]`, with a position from 0 to 1. */
  gradient: readonly (Color | readonly [color: Color, place: number])[];
  /** The direction in degrees, clockwise from up, or "radial" to run outwards from the centre. Default: 180, downwards. */
  angle?: number | "radial";
}

/** What a shape is filled with. */
export type Fill = Color | Gradient;

/** A radius for each corner. Start and end follow the text direction. */
export interface Corners {
  /** Default: 0. */
  topStart?: number;
  /** Default: 0. */
  topEnd?: number;
  /** Default: 0. */
  bottomEnd?: number;
  /** Default: 0. */
  bottomStart?: number;
}

/** A drop shadow behind a box. */
export interface Shadow {
  /** The blur radius, in pixels. Default: 0. */
  blur?: number;
  /** The offset to the right, in pixels. Default: 0. */
  x?: number;
  /** The offset downwards, in pixels. Default: 0. */
  y?: number;
  /** The shadow's colour. Default: black at 30%. */
  color?: Color;
}

/** The visual style of a box. None of these props affects layout. */
export interface BoxStyle {
  /** The background: a CSS colour, the name of a theme colour, or a gradient. Default: none. */
  background?: Fill;
  /** The corner radius in pixels, for all corners or for each. It also clips the images and backgrounds inside. Default: 0. */
  radius?: number | Corners;
  /** The border's colour. Default: none. */
  borderColor?: Color;
  /** The border's width in pixels. The border is drawn inside the box, and does not affect layout. Default: 0. */
  borderWidth?: number;
  /** Makes the edge look raised or sunken, in a theme that has bevels. Default: flat. */
  bevel?: "raised" | "sunken";
  /** A drop shadow. A number is an elevation in pixels, from which the blur and offset follow. Default: none. */
  shadow?: number | Shadow;
  /** The opacity of the box and everything in it, from 0 to 1. Default: 1. */
  opacity?: number;
  /** Draws the box this many pixels to the right (to the left in a right-to-left layout). Layout and focus are not affected. Default: 0. */
  offsetX?: number;
  /** Draws the box this many pixels lower. Layout and focus are not affected. Default: 0. */
  offsetY?: number;
  /** Scales the drawn box around its centre, by a factor of up to 4. Layout is not affected. Default: 1. */
  scale?: number;
}

/** Style overrides for one state, such as focused. Anything that you leave out keeps its normal value. */
export interface StateStyle extends BoxStyle {
  /** The colour of its text, and of the text inside it. Default: unchanged. */
  color?: Color;
  /** Underlines the text. Default: unchanged. */
  underline?: boolean;
  /** Strikes the text through. Default: unchanged. */
  strikethrough?: boolean;
}

/** A style as the engine keeps it. */
export type Look = Omit<StateStyle, "shadow"> & { shadow?: Required<Shadow> };

/** Saves and restores the position of a control that manages its own scrolling or focus, as a list does. */
export interface PlaceKeeper {
  /** Returns the position as a JSON value, or `undefined` if there is nothing to save. */
  save(): unknown;
  /** Gets the stored value, which you should validate. Return true when done. Until then, it is called again whenever the page changes. */
  restore(saved: unknown): boolean;
}

/** What a responder has been told. Undefined means the default. As a class it has one shape, which engines read fastest. */
export class Props {
  direction?: "row" | "column";
  gap?: number;
  padding?: Insets;
  margin?: Insets;
  grow?: number;
  shrink?: number;
  align?: Alignment;
  alignSelf?: Alignment;
  justify?: Justification;
  wrap?: boolean;
  /** Pixels, or a share of the width inside the parent's padding. */
  width?: number | { share: number };
  height?: number;
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number;
  maxHeight?: number;
  x?: number;
  y?: number;
  scroll?: true | "page";
  /** The room at its end side that a column keeps for its thumb while it overflows. */
  gutter?: number;
  scrollbar?: string | false;
  /** What its author gave. `rightToLeft` is the direction in force. */
  dir?: TextDirection;
  rightToLeft?: boolean;
  /** Where a layer lies between the top and the foot of the screen. */
  anchor?: Alignment;
  /** A layer that leaves no room for the softkey bar. */
  fullscreen?: boolean;
  avoidFocus?: boolean;
  theme?: AppliedTheme;
  /** The translations in force in a layer. */
  words?: Readonly<Record<string, string | undefined>>;

  background?: Fill;
  radius?: number | Corners;
  shadow?: Look["shadow"];
  opacity?: number;
  offsetX?: number;
  offsetY?: number;
  scale?: number;
  borderColor?: string;
  borderWidth?: number;
  bevel?: "raised" | "sunken";
  focusedStyle?: Look;
  pressedStyle?: Look;
  selectedStyle?: Look;
  disabledStyle?: Look;
  /** Its `onRender` covers every pixel. */
  opaque?: boolean;
  /** The colour that a layer lays over all that is behind it. */
  backdrop?: string;

  color?: string;
  fontSize?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  lines?: number;
  marquee?: true | "focused";
  textAlign?: "start" | "center" | "end";
  /** Shows text on one uncut line, moved back by this many pixels. */
  marqueeOffset?: number;

  hidden?: boolean;
  disabled?: boolean;
  selected?: boolean;
  focusable?: boolean;
  focusGroup?: boolean;
  autofocus?: boolean;
  arrows?: Arrows;
  takesDigits?: boolean;
  drawnAt?: () => readonly Rect[];
  /** What the centre softkey says while focus is here. */
  selectLabel?: string;

  keepPlace?: PlaceKeeper;

  /** True if the mirror has the same label on another button, in which case this one's element is hidden. */
  isDuplicate?: boolean;
  role?: string;
  label?: string;
  aria?: AriaStates;
  textInput?: TextInput;
  /** What a click on it in the mirror does, in place of focus and select. */
  onActivate?: () => void;
}
