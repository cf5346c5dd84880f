import { toInsets, type Spacing } from "../geometry/insets.js";
import { invalidateFocus, invalidateLayout, invalidatePaint, invalidateSemantics } from "./invalidation.js";
import type { Props } from "./props.js";
import type { Responder } from "./responder.js";
import { refreshStates } from "./states.js";

const LAYOUT = 1;
const PAINT = 2;
const SEMANTICS = 4;
const FOCUS = 8;
const STATE = 16;

/** Returns the value to store, or calls `refuse` with what was expected. */
type Reader = (value: unknown, refuse: (expected: string) => never) => unknown;

const asIs: Reader = (value) => value;
const flag: Reader = (value) => Boolean(value) || undefined;
const offset: Reader = (value, refuse) =>
  typeof value === "number" && isFinite(value) ? Math.round(value) : refuse("a finite number of pixels");
const size: Reader = (value, refuse) =>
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
    ? value
    : refuse("names such as valuenow, without `aria-`");
const alignment = oneOf("start", "center", "end", "stretch");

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
  scroll: [(value, refuse) => (value === "page" ? value : flag(value, refuse)), LAYOUT | PAINT],
  rightToLeft: [flag, LAYOUT | PAINT],
  anchor: [alignment, LAYOUT],
  background: [asIs, PAINT],
  radius: [size, PAINT],
  borderColor: [asIs, PAINT],
  borderWidth: [size, PAINT],
  bevel: [asIs, PAINT],
  opaque: [flag, PAINT],
  backdrop: [asIs, PAINT],
  scrollbarColor: [asIs, PAINT],
  textAlign: [oneOf("start", "center", "end"), PAINT],
  marqueeOffset: [size, PAINT],
  hidden: [flag, STATE | LAYOUT | PAINT | SEMANTICS],
  disabled: [flag, STATE],
  focusable: [Boolean, FOCUS | SEMANTICS],
  autofocus: [flag, 0],
  selectLabel: [asIs, FOCUS],
  role: [asIs, SEMANTICS],
  label: [asIs, SEMANTICS],
  aria: [ariaStates, SEMANTICS],
  textInput: [asIs, SEMANTICS],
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
  const value = given === undefined || given === null ? undefined : rule[0](given, refuse);
  if (sameValue(value, before)) return;

  // Most props are given before the responder is in the tree, when only its states can be out of date.
  const effects = responder.attached ? rule[1] : rule[1] & STATE;
  // These two alter where the responder paints, so its old pixels need damage of their own.
  if (name === "hidden" || name === "backdrop") invalidatePaint(responder);
  props[name] = value;
  if (effects & STATE) refreshStates(responder);
  if (effects & PAINT) invalidatePaint(responder);
  if (effects & LAYOUT) invalidateLayout(responder);
  if (effects & SEMANTICS) invalidateSemantics(responder);
  if (effects & FOCUS) invalidateFocus(responder);
}
