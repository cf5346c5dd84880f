import { toInsets, type Spacing } from "../geometry/insets.js";
import { A_COLOR, isColor } from "./color.js";
import {
  invalidateContent,
  invalidateFocus,
  invalidateFont,
  invalidateLayout,
  invalidatePaint,
  invalidateSemantics,
  invalidateText,
  textHolderOf,
} from "./invalidation.js";
import type { Props } from "./props.js";
import type { Responder } from "./responder.js";
import { refreshStates } from "./states.js";

const LAYOUT = 1;
const PAINT = 2;
const SEMANTICS = 4;
const FOCUS = 8;
const STATE = 16;
const TEXT = 32;
const FONT = 64;

type Refuse = (expected: string) => never;
/** Returns the value to store, or calls `refuse` with what was expected. */
type Reader = (value: unknown, refuse: Refuse, responder: Responder) => unknown;

const asIs: Reader = (value) => value;
/** Copying reads every field, so that a renderer notices one which changes inside a store. */
const copy = (value: unknown) => Object.assign({}, value);
const flag = (value: unknown) => Boolean(value) || undefined;
const offset: Reader = (value, refuse) =>
  typeof value === "number" && isFinite(value) ? Math.round(value) : refuse("a finite number of pixels");
const size = (value: unknown, refuse: Refuse) =>
  typeof value === "number" && isFinite(value) && value >= 0
    ? Math.round(value)
    : refuse("a number of pixels, 0 or more");
const limit: Reader = (value, refuse) => (value === Infinity ? undefined : size(value, refuse));
const factor: Reader = (value, refuse) => {
  const number = typeof value === "boolean" ? Number(value) : value;
  return typeof number === "number" && isFinite(number) && number >= 0
    ? number
    : refuse("true, or a number, 0 or more");
};
const insets: Reader = (value, refuse) => {
  const { top, bottom, start, end } = toInsets(value as Spacing);
  return {
    top: size(top, refuse),
    bottom: size(bottom, refuse),
    start: size(start, refuse),
    end: size(end, refuse),
  };
};
const oneOf =
  (...choices: string[]): Reader =>
  (value, refuse) =>
    choices.indexOf(value as string) >= 0 ? value : refuse(`one of ${choices.join(", ")}`);
const ariaStates: Reader = (value, refuse) =>
  Object.keys(value as object).every((name) => /^[a-z]+$/.test(name))
    ? copy(value)
    : refuse("names such as valuenow, without `aria-`");
const alignment = oneOf("start", "center", "end", "stretch");
const color: Reader = (value, refuse, responder) =>
  !value ? undefined : isColor(responder, value) ? value : refuse(A_COLOR);
const STATE_PROPS = [
  "background",
  "color",
  "borderColor",
  "borderWidth",
  "radius",
  "bevel",
  "underline",
  "strikethrough",
];
const stateStyle: Reader = (value, refuse, responder) => {
  const style: Record<string, unknown> = {};
  for (const name of Object.keys(value || {})) {
    const given = (value as typeof style)[name];
    if (STATE_PROPS.indexOf(name) < 0) refuse(`any of ${STATE_PROPS.join(", ")}`);
    if (given !== undefined && given !== null)
      style[name] = PROPS[name as keyof Props][0](given, refuse, responder);
  }
  return style;
};

/** How each prop is read, and what a change to it puts out of date. */
const PROPS: Record<keyof Props, readonly [Reader, number]> = {
  direction: [oneOf("row", "column"), LAYOUT],
  gap: [size, LAYOUT],
  padding: [insets, LAYOUT | PAINT],
  margin: [insets, LAYOUT],
  grow: [factor, LAYOUT],
  shrink: [factor, LAYOUT],
  align: [alignment, LAYOUT],
  alignSelf: [alignment, LAYOUT],
  justify: [oneOf("start", "center", "end", "space-between", "space-around", "space-evenly"), LAYOUT],
  width: [size, LAYOUT],
  height: [size, LAYOUT],
  minWidth: [size, LAYOUT],
  minHeight: [size, LAYOUT],
  maxWidth: [limit, LAYOUT],
  maxHeight: [limit, LAYOUT],
  x: [offset, LAYOUT],
  y: [offset, LAYOUT],
  scroll: [(value) => (value === "page" ? value : flag(value)), LAYOUT | PAINT | TEXT],
  gutter: [size, LAYOUT],
  scrollbar: [(value, refuse, responder) => value !== false && color(value, refuse, responder), PAINT],
  dir: [oneOf("ltr", "rtl", "auto"), FONT | PAINT],
  rightToLeft: [flag, LAYOUT | PAINT | TEXT],
  fullscreen: [flag, LAYOUT],
  avoidFocus: [flag, FOCUS],
  theme: [asIs, LAYOUT | PAINT | TEXT],
  words: [asIs, FOCUS],
  anchor: [alignment, LAYOUT],
  background: [color, PAINT],
  radius: [size, PAINT],
  borderColor: [color, PAINT],
  borderWidth: [size, PAINT],
  bevel: [oneOf("raised", "sunken"), PAINT],
  focusedStyle: [stateStyle, PAINT],
  pressedStyle: [stateStyle, PAINT],
  selectedStyle: [stateStyle, PAINT],
  disabledStyle: [stateStyle, PAINT],
  opaque: [flag, PAINT],
  backdrop: [color, PAINT],
  color: [color, PAINT],
  fontSize: [
    (value, refuse) =>
      Number(value) > 0 && isFinite(Number(value)) ? Number(value) : refuse("a number of pixels above 0"),
    FONT | PAINT,
  ],
  bold: [Boolean, FONT | PAINT],
  italic: [Boolean, FONT | PAINT],
  underline: [Boolean, PAINT],
  strikethrough: [Boolean, PAINT],
  lines: [(value, refuse) => (Number(value) >= 1 ? value : refuse("1 or more")), TEXT],
  marquee: [(value) => (value === "focused" ? value : flag(value)), TEXT],
  textAlign: [oneOf("start", "center", "end"), FONT | PAINT],
  marqueeOffset: [size, PAINT],
  hidden: [flag, STATE | LAYOUT | PAINT | SEMANTICS],
  disabled: [flag, STATE],
  selected: [Boolean, PAINT],
  focusable: [Boolean, FOCUS | SEMANTICS | PAINT],
  focusGroup: [flag, 0],
  autofocus: [flag, 0],
  selectLabel: [asIs, FOCUS],
  keepPlace: [asIs, 0],
  isEcho: [flag, SEMANTICS],
  role: [asIs, SEMANTICS],
  label: [asIs, SEMANTICS],
  aria: [ariaStates, SEMANTICS],
  textInput: [copy, SEMANTICS],
  onActivate: [asIs, 0],
};

export const PROP_NAMES = Object.keys(PROPS) as (keyof Props)[];

function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const first = a as Record<string, unknown>;
  const second = b as Record<string, unknown>;
  for (const key in first) if (first[key] !== second[key]) return false;
  for (const key in second) if (first[key] !== second[key]) return false;
  return true;
}

/** Checks and stores a prop. An unchanged value does nothing. */
export function setProp(responder: Responder, name: keyof Props, given: unknown): void {
  const props: Partial<Record<keyof Props, unknown>> = responder.props;
  const before = props[name];
  if (given === before) return;
  const rule = PROPS[name];
  const refuse = (expected: string): never => {
    const shown = typeof given === "number" ? String(given) : JSON.stringify(given);
    throw new Error(`<${responder.component}> got ${name}={${shown}}. Give ${expected}.`);
  };
  const value = given === undefined || given === null ? undefined : rule[0](given, refuse, responder);
  if (sameValue(value, before)) return;

  // Most props are given before the responder is in the tree, when only its states can be out of date.
  const effects = responder.attached ? rule[1] : rule[1] & STATE;
  // These two alter where the responder paints, so its old pixels need damage of their own.
  if (name === "hidden" || name === "backdrop") invalidatePaint(responder);
  props[name] = value;
  const holder = textHolderOf(responder);
  if (holder !== responder) {
    invalidateText(holder);
    invalidatePaint(holder);
  }
  if (name === "marquee" && responder.attached) responder.tree.marquees.add(responder);
  // The links and boxes in a text slide with it.
  if (name === "marqueeOffset" && responder.firstChild) invalidateContent(responder);
  if (effects & TEXT && responder.hasText) invalidateText(responder);
  if (effects & FONT) invalidateFont(responder);
  if (effects & STATE) refreshStates(responder);
  if (effects & PAINT) invalidatePaint(responder);
  if (effects & LAYOUT) invalidateLayout(responder);
  if (effects & SEMANTICS) invalidateSemantics(responder);
  if (effects & FOCUS) invalidateFocus(responder);
}
