import { type ControlProps } from "../../../src/index.js";
import type { ValueProps } from "../../behaviours/controlled.js";
import type { FieldProps } from "../../behaviours/field.js";
import type { Alphabet } from "./alphabets.js";
import type { EditboxType } from "./modes.js";

export interface EditboxProps<Type extends EditboxType = EditboxType>
  extends
    ControlProps,
    ValueProps<string>,
    FieldProps<[Type] extends ["number"] ? number | undefined : string> {
  /** What it is for, which picks the system's keyboard and the keypad's letters. A Form and `validate` get a number from the type "number". Default: "text". */
  type?: Type;
  /** Takes line breaks, wraps, and grows with its text. Only for the type "text". Default: false. */
  multiline?: boolean;
  /** The most lines that a multiline field grows to before it scrolls. Default: 4. */
  lines?: number;
  /** The most graphemes that can be typed or pasted into it. Default: no limit. */
  maxLength?: number;
  /** Shown while it is empty. Default: none. */
  placeholder?: string;
  /** Leaves out the caption. `label` still names the field for screen readers and tests. Default: false. */
  hideLabel?: boolean;
  /** What the centre softkey says, such as "Send". Default: "Done" with `onSubmit`. */
  selectLabel?: string;
  /** "multi-tap" treats a keyboard's digits as a keypad's too, for a host with no IME. Default: "auto". */
  inputMethod?: "auto" | "multi-tap";
  /** The letters that multi-tap offers ahead of the Latin ones. Default: the locale's. */
  alphabet?: Alphabet;
  /** Select was pressed in it. */
  onSubmit?: (text: string) => unknown;
  /** Follows `onChange` in a number field, with `undefined` when the text is empty, no number, or ambiguous. */
  onNumberChange?: (value: number | undefined) => unknown;
}

export const INPUT_MODES: Record<EditboxType, string | undefined> = {
  text: undefined,
  number: "decimal",
  password: undefined,
  email: "email",
  tel: "tel",
  url: "url",
};

function refuse(prop: string, value: unknown, remedy: string): never {
  const shown = typeof value === "number" ? String(value) : JSON.stringify(value);
  throw new Error(`<Editbox> got ${prop}={${shown}}. ${remedy}.`);
}

/** The props that shape the field, checked and with their defaults. */
export function readSettings(given: EditboxProps) {
  const {
    type = "text",
    multiline = false,
    lines = 4,
    maxLength = Infinity,
    inputMethod = "auto",
    alphabet,
  } = given;
  const types = Object.keys(INPUT_MODES);
  if (!types.includes(type)) refuse("type", type, `Give one of ${types.join(", ")}`);
  if (multiline && type !== "text") refuse("type", type, 'A multiline field has the type "text"');
  if (!(lines >= 1)) refuse("lines", lines, "Give a number, 1 or more");
  if (!(maxLength >= 0)) refuse("maxLength", maxLength, "Give a number, 0 or more");
  if (!["auto", "multi-tap"].includes(inputMethod))
    refuse("inputMethod", inputMethod, "Give auto or multi-tap");
  if (alphabet && !(alphabet.name && Array.isArray(alphabet.keys) && alphabet.keys.length === 10))
    refuse("alphabet", alphabet, "Give a name, and keys with a string for each digit from 0 to 9");
  const forcesMultiTap = inputMethod === "multi-tap";
  return {
    type,
    multiline,
    lines: Math.floor(lines),
    maxLength: Math.floor(maxLength),
    forcesMultiTap,
    alphabet,
  };
}

/** Untyped code often passes a number or null. The message leaves the value out, as it may be a secret. */
export function readText(value: unknown): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (value === null) return "";
  throw new Error(`<Editbox> got a value of the type ${typeof value}. Give a string.`);
}
