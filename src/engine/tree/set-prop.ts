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
import {
  alignment,
  ariaStates,
  asIs,
  color,
  copy,
  factor,
  fields,
  fill,
  flag,
  insets,
  limit,
  offset,
  oneOf,
  radius,
  shadow,
  size,
  upTo,
  width,
  type Reader,
} from "./readers.js";
import type { Responder } from "./responder.js";
import { refreshStates } from "./states.js";
import { LOOK_NAMES } from "./style.js";

const LAYOUT = 1;
const PAINT = 2;
const SEMANTICS = 4;
const FOCUS = 8;
const STATE = 16;
const TEXT = 32;
const FONT = 64;
const OVERHANG = 128;

const stateStyle = fields((name) => PROPS[name as keyof Props][0], ...LOOK_NAMES);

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
  wrap: [flag, LAYOUT],
  width: [width, LAYOUT],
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
  background: [fill, PAINT],
  radius: [radius, PAINT],
  shadow: [shadow, PAINT | OVERHANG],
  opacity: [upTo(1), PAINT],
  offsetX: [offset, PAINT | OVERHANG],
  offsetY: [offset, PAINT | OVERHANG],
  scale: [upTo(4), PAINT | OVERHANG],
  borderColor: [color, PAINT],
  borderWidth: [size, PAINT],
  bevel: [oneOf("raised", "sunken"), PAINT],
  focusedStyle: [stateStyle, PAINT | OVERHANG],
  pressedStyle: [stateStyle, PAINT | OVERHANG],
  selectedStyle: [stateStyle, PAINT | OVERHANG],
  disabledStyle: [stateStyle, PAINT | OVERHANG],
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
  arrows: [oneOf("horizontal", "vertical", "both", "own"), FOCUS],
  takesDigits: [flag, 0],
  drawnAt: [asIs, 0],
  selectLabel: [asIs, FOCUS],
  keepPlace: [asIs, 0],
  isDuplicate: [flag, SEMANTICS],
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
  for (const key in first) if (!sameValue(first[key], second[key])) return false;
  for (const key in second) if (!(key in first) && second[key] !== undefined) return false;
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
  // These alter where the responder paints, so its old pixels need damage of their own.
  if (
    name === "hidden" ||
    name === "backdrop" ||
    name === "offsetX" ||
    name === "offsetY" ||
    name === "rightToLeft"
  )
    invalidatePaint(responder);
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
  if (effects & OVERHANG) {
    // Its box may be out of view, with no damage to ask for a commit, while its new ink reaches into view.
    responder.tree.overhanging.add(responder);
    responder.tree.onChange();
  }
  if (effects & LAYOUT) invalidateLayout(responder);
  if (effects & SEMANTICS) invalidateSemantics(responder);
  if (effects & FOCUS) invalidateFocus(responder);
}
