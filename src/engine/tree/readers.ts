// Each of these checks what an author gave for a prop, and returns what the engine keeps.
import { toInsets, type Spacing } from "../geometry/insets.js";
import { A_COLOR, A_FILL, isColor, isFill } from "./color.js";
import type { Responder } from "./responder.js";

export type Refuse = (expected: string) => never;
/** Returns the value to store, or calls `refuse` with what was expected. */
export type Reader = (value: unknown, refuse: Refuse, responder: Responder) => unknown;

export const asIs: Reader = (value) => value;
/** Copying reads every field, so that a renderer notices one which changes inside a store. */
export const copy = (value: unknown) => Object.assign({}, value);
export const flag = (value: unknown) => Boolean(value) || undefined;
export const offset: Reader = (value, refuse) =>
  typeof value === "number" && isFinite(value) ? Math.round(value) : refuse("a finite number of pixels");
export const size = (value: unknown, refuse: Refuse) =>
  typeof value === "number" && isFinite(value) && value >= 0
    ? Math.round(value)
    : refuse("a number of pixels, 0 or more");
export const limit: Reader = (value, refuse) => (value === Infinity ? undefined : size(value, refuse));
export const factor: Reader = (value, refuse) => {
  const number = typeof value === "boolean" ? Number(value) : value;
  return typeof number === "number" && isFinite(number) && number >= 0
    ? number
    : refuse("true, or a number, 0 or more");
};
export const insets: Reader = (value, refuse) => {
  const { top, bottom, start, end } = toInsets(value as Spacing);
  return {
    top: size(top, refuse),
    bottom: size(bottom, refuse),
    start: size(start, refuse),
    end: size(end, refuse),
  };
};
export const oneOf =
  (...choices: string[]): Reader =>
  (value, refuse) =>
    choices.indexOf(value as string) >= 0 ? value : refuse(`one of ${choices.join(", ")}`);
export const ariaStates: Reader = (value, refuse) =>
  Object.keys(value as object).every((name) => /^[a-z]+$/.test(name))
    ? copy(value)
    : refuse("names such as valuenow, without `aria-`");
export const alignment = oneOf("start", "center", "end", "stretch");
export const color: Reader = (value, refuse, responder) =>
  !value ? undefined : isColor(responder, value) ? value : refuse(A_COLOR);
export const fill: Reader = (value, refuse, responder) =>
  !value
    ? undefined
    : !isFill(responder, value)
      ? refuse(A_FILL)
      : typeof value === "string"
        ? value
        : JSON.parse(JSON.stringify(value));
export const width: Reader = (value, refuse) => {
  const [, percent] = (typeof value === "string" && /^(\d*\.?\d+)%$/.exec(value)) || [];
  return percent
    ? { share: Number(percent) / 100 }
    : size(value, (expected) => refuse(`${expected}, or a percentage such as "50%"`));
};
export const upTo =
  (most: number): Reader =>
  (value, refuse) =>
    // An easing that overshoots must not be an error.
    typeof value === "number" && !isNaN(value)
      ? Math.max(0, Math.min(most, value))
      : refuse(`a number from 0 to ${most}`);

/** Reads an object whose fields each have a reader. */
export const fields =
  (readerOf: (name: string) => Reader, ...names: string[]): Reader =>
  (value, refuse, responder) => {
    const read: Record<string, unknown> = {};
    const given = (value || {}) as typeof read;
    for (const name of typeof given === "object" ? Object.keys(given) : [""]) {
      if (names.indexOf(name) < 0) refuse(`an object with any of ${names.join(", ")}`);
      if (given[name] !== undefined && given[name] !== null)
        read[name] = readerOf(name)(given[name], refuse, responder);
    }
    return read;
  };
const corners = fields(() => size, "topStart", "topEnd", "bottomEnd", "bottomStart");
export const radius: Reader = (value, refuse, responder) =>
  typeof value === "object" ? corners(value, refuse, responder) : size(value, refuse);
const shadowFields = fields(
  (name) => (name === "color" ? color : name === "blur" ? size : offset),
  "blur",
  "x",
  "y",
  "color",
);
export const shadow: Reader = (value, refuse, responder) => {
  const given = typeof value === "number" ? { blur: 2 * value, y: value / 2 } : value;
  return value
    ? Object.assign(
        { blur: 0, x: 0, y: 0, color: "rgba(0, 0, 0, 0.3)" },
        shadowFields(given, refuse, responder),
      )
    : undefined;
};
