import type { JSX } from "solid-js";
import type { EventHandler } from "../engine/events/handlers.js";
import type { Key } from "../engine/events/keys.js";
import type { Spacing } from "../engine/geometry/insets.js";
import type { Rect } from "../engine/geometry/rect.js";
import type { InkOverhang } from "../engine/text/font.js";
import type {
  Alignment,
  AriaStates,
  Arrows,
  BoxStyle,
  Color,
  TextDirection,
  Justification,
  PlaceKeeper,
  StateStyle,
  TextInput,
} from "../engine/tree/props.js";
import type { EventProps } from "./event-props.js";
import type { ResponderRef } from "./responder-ref.js";

/** A subset of flexbox, in whole pixels. */
export interface LayoutProps {
  /** Whether to lay the children out in a row or a column, like `flex-direction`. Default: "column". */
  direction?: "row" | "column";
  /** In a row, moves the children that do not fit to the next line. Default: false. */
  wrap?: boolean;
  /** The space between children, in pixels. Default: 0. */
  gap?: number;
  /** The space inside its edges, in pixels: a number, or `{ top, bottom, start, end, horizontal, vertical }`. Default: 0. */
  padding?: Spacing;
  /** The space outside its edges, in pixels: a number, or `{ top, bottom, start, end, horizontal, vertical }`. Default: 0. */
  margin?: Spacing;
  /** Its share of the parent's free space, like `flex-grow`. `true` means 1. Default: 0. */
  grow?: number | boolean;
  /**
   * How much it shrinks when the parent is too small, like `flex-shrink`. Default: 1 if it grows, scrolls, or is
   * in a row where nothing grows; 0 otherwise, or if its size is fixed. In a scrolling parent, the default is 1
   * only if it both grows and scrolls.
   */
  shrink?: number | boolean;
  /** Aligns the children on the cross axis, like `align-items`. Default: "stretch". */
  align?: Alignment;
  /** Overrides the parent's `align` for this child, like `align-self`. Default: the parent's. */
  alignSelf?: Alignment;
  /** Aligns the children on the main axis, like `justify-content`. Default: "start". */
  justify?: Justification;
  /** The width in pixels, or as a percentage of the width inside the parent's padding. Default: automatic. */
  width?: number | `${number}%`;
  /** The height in pixels. Default: automatic. */
  height?: number;
  /** The minimum width, in pixels. Default: 0. */
  minWidth?: number;
  /** The minimum height, in pixels. Default: 0. */
  minHeight?: number;
  /** The maximum width, in pixels. Default: none. */
  maxWidth?: number;
  /** The maximum height, in pixels. Default: none. */
  maxHeight?: number;
  /** Positions it absolutely, this many pixels from the parent's left edge (right edge in a right-to-left layout). Default: none. */
  x?: number;
  /** Positions it absolutely, this many pixels from the parent's top edge. Default: none. */
  y?: number;
}

/** The layout, style and event props that container components take. */
export interface CommonProps
  extends LayoutProps, BoxStyle, Pick<TextStyle, "color">, StateStyleProps, EventProps {
  /** Receives its `ResponderRef`, with which you can focus, scroll or measure it. */
  ref?: ResponderRef | ((ref: ResponderRef) => void);
  /** Hides it, like `display: none`. It stays mounted, and keeps its state. Default: false. */
  hidden?: boolean;
  /** Disables it and everything inside it, so that they get no focus and no keys. Default: false. */
  disabled?: boolean;
  /** Takes focus when it first appears. Default: false. */
  autofocus?: boolean;
  /**
   * The direction of layout and text, for it and everything inside it. With "auto", each text takes the direction
   * of its first letter. Default: inherited, from the locale.
   */
  dir?: TextDirection;
  /** The accessible name, which screen readers and tests use. Form fields also show it as their caption. Default: its text. */
  label?: string;
}

/** The common props that a control takes. It lays out its own content, so it lacks the props for that. */
export type ControlProps = Omit<CommonProps, "direction" | "wrap" | "gap" | "align" | "justify" | "onScroll">;

/** The common props of a component that only displays something, and never has focus. */
export type DisplayProps = Omit<ControlProps, "autofocus" | "onFocus" | "onBlur">;

/** The common props of a window, a dialog or a pop-up menu. They lack the props for sharing space with siblings. */
export type OverlayProps = Omit<CommonProps, "grow" | "shrink">;

/** The text style props, which children inherit. */
export interface TextStyle {
  /** The text colour: a CSS colour, or the name of a theme colour. Default: inherited, from the theme's `text`. */
  color?: Color;
  /** The font size, in pixels. Default: inherited, from the theme's `font` size. */
  fontSize?: number;
  /** Makes the text bold. Default: inherited, false. */
  bold?: boolean;
  /** Makes the text italic. Default: inherited, false. */
  italic?: boolean;
  /** Underlines the text. Default: inherited, false. */
  underline?: boolean;
  /** Strikes the text through. Default: inherited, false. */
  strikethrough?: boolean;
  /** The horizontal alignment of the text. Default: inherited, "start". */
  textAlign?: "start" | "center" | "end";
}

/** Style overrides for each state. If several states apply, the one listed later wins. */
export interface StateStyleProps {
  /** The style to apply while it is `selected`, directly or through its nearest ancestor with that prop. Default: none. */
  selectedStyle?: StateStyle;
  /** The style to apply while it, a descendant, or the control that contains it has focus. Default: none. */
  focusedStyle?: StateStyle;
  /** The style to apply while `focusedStyle` applies and the select key is down. Default: none. */
  pressedStyle?: StateStyle;
  /** The style to apply while it or an ancestor is disabled. Default: none. */
  disabledStyle?: StateStyle;
}

/** How a responder shows the text among its children. */
export interface TextProps {
  /** The maximum number of lines. If the text is longer, the last line ends in an ellipsis. Default: all. */
  lines?: number;
  /**
   * Keeps the text on one line, and scrolls it back and forth if it is too long. With "focused", it scrolls only
   * while it has focus. Default: false.
   */
  marquee?: boolean | "focused";
}

/** A component's own key handlers, by key name. They run after any `onKey` that the component's user passes. */
export type KeyTable = Partial<Record<Key, EventHandler<"key">>>;

/** The size of content that a responder draws itself. */
export interface ContentSize {
  /** Returns the content's width, given the `available` pixels, which may be Infinity. */
  widthWithin(available: number): number;
  /** Returns the content's height at that width. */
  heightAt(width: number): number;
  /** The text that you draw, for screen readers and tests. Default: none. */
  readonly text?: string;
  /** How many pixels `onRender` may draw outside the responder's bounds. Default: none. */
  readonly overhang?: InkOverhang;
}

export interface ResponderProps extends CommonProps, TextStyle, TextProps {
  /** Applies `selectedStyle` to it and its descendants. It sets no ARIA state, so set `aria` too. Default: inherited, false. */
  selected?: boolean;
  /** Makes its child Labels spans of one text, as a Label does. Later changes are ignored. Default: false. */
  spans?: boolean;
  /** Makes it flow inline inside a Label: as a box, or with `spans` as text that wraps. Later changes are ignored. Default: false. */
  inline?: boolean;
  /**
   * Forwards your component's props, like a spread but faster. They override the props set here, except `keys` and
   * `children`, and every `ref` is called. Later changes to which object you pass are ignored. Default: none.
   */
  rest?: object | readonly object[];
  /** Lets it take focus, unless a descendant can. Default: true only while it has `scroll` and its content overflows. */
  focusable?: boolean;
  /** Scrolls content that does not fit. With "page", it scrolls a page at a time as focus moves. Default: false. */
  scroll?: boolean | "page";
  /** The pixels that a scrolling column reserves for its scroll bar while its content overflows. Default: 0. */
  gutter?: number;
  /** The colour of the scroll bar, or `false` to hide it. Default: "outline". */
  scrollbar?: Color | false;
  /**
   * Makes arrow keys from outside treat it as one control, and return to the child that last had focus. Default:
   * true only while its content overflows.
   */
  focusGroup?: boolean;
  /**
   * For linear navigation, as with a rotary encoder: makes it a single stop. Select enters it, and up and down
   * then act as these arrows. With "own", it gets up and down at once, and focus leaves when it does not handle
   * them. Default: the arrow pairs in its `keys`.
   */
  arrows?: Arrows;
  /** Declares that it uses the digit keys, so that a tap shows an on-screen keypad on a device without keys. Default: false. */
  takesDigits?: boolean;
  /** For a `part` that its component draws elsewhere: returns where it is on the screen, so that a test can tap it. Default: its own bounds. */
  drawnAt?: () => readonly Rect[];
  /** Declares that `onRender` covers every pixel, so that what is behind it need not be painted. Default: false. */
  opaque?: boolean;
  /** The natural size of what `onRender` draws, for layout. Pass a new object when it changes. Default: 0 by 0. */
  contentSize?: ContentSize;
  /** Its ARIA role. Default: none. */
  role?: string;
  /** ARIA states, named without `aria-`. Default: none. */
  aria?: AriaStates;
  /**
   * Makes it a text field, backed by a hidden DOM input. It gets `text-edit` and `text-select` events. While it
   * has focus, no other responder gets the keys that type text. Default: none.
   */
  textInput?: TextInput;
  /** Called when a screen reader or a test clicks it. Use it for something that does not take focus, such as a tab. Default: none. */
  onActivate?: () => void;
  /** The label of the centre softkey while it has focus, unless a Softkey sets one. Default: none. */
  selectLabel?: string;
  /** Custom functions with which a Navigator with `persist` saves and restores its position. Default: its focus and scroll positions are saved. */
  keepPlace?: PlaceKeeper;
  /** Key handlers by key name, such as `{ select: fire }`. A handler returns `true` if it has handled the key. Default: none. */
  keys?: KeyTable;
  /** The component name to show in errors and in the inspector. Default: "Responder". */
  component?: string;
  /** The name by which a theme's `components` can style it. Later changes are ignored. Default: its `component`. */
  themeName?: string;
  /** Marks it as an internal part of a component. Error paths, `useResponder`, Tracer and Handler skip it. Default: false. */
  part?: boolean;
  /** Components and text. */
  children?: JSX.Element;
}

export interface LabelProps
  extends
    Omit<CommonProps, "onScroll">,
    TextStyle,
    TextProps,
    Pick<ResponderProps, "role" | "aria" | "part" | "themeName"> {
  /** The text. It can include Labels, which become styled spans, and inline Links, Icons and Images. */
  children?: JSX.Element;
}

export interface LayerProps extends Omit<ResponderProps, "part" | "inline" | "grow" | "shrink"> {
  /** Its vertical position between the top of the screen and the softkeys. Use `alignSelf` for the horizontal position. Default: "stretch". */
  anchor?: Alignment;
  /** A colour that covers everything behind it, to dim the screen. Default: none. */
  backdrop?: Color;
  /** Makes it cover the softkey bar's space too. The bar then shows only if the layer contains a SoftkeyBar. Default: false. */
  fullscreen?: boolean;
  /**
   * Makes it float above the other layers, like a toast. It gets no focus, and no keys except its Softkeys. Later
   * changes are ignored. Default: false.
   */
  passive?: boolean;
  /** Moves it to the other end of the screen when it would cover the focused control. Default: false. */
  avoidFocus?: boolean;
}
