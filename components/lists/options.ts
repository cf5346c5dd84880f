import { checkArray } from "../behaviours/check-props.js";
import { trackItems } from "./source.js";

/** An option of a Combobox. A string is used as both the value and the label. */
export type ComboboxOption<Value = string> =
  (Value & string) | { readonly value: Value; readonly label: string };

export const valueOf = <Value>(option: ComboboxOption<Value>): Value =>
  typeof option === "object" ? option.value : option;

export const labelOf = <Value>(option: ComboboxOption<Value>): string =>
  typeof option === "object" ? option.label : option;

function isOption(option: unknown): boolean {
  if (typeof option !== "object" || option === null) return typeof option === "string";
  return "value" in option && "label" in option;
}

/** This many options are checked up front. The others are checked as they are shown. */
const CHECKED_AT_ONCE = 100;

export function checkOption<Value>(option: ComboboxOption<Value>, index: number): ComboboxOption<Value> {
  if (isOption(option)) return option;
  throw new Error(`<Combobox> cannot show options[${index}]. Give a string, or { value, label }.`);
}

export function checkAllOptions<Value>(
  options: readonly ComboboxOption<Value>[] | undefined,
): readonly ComboboxOption<Value>[] {
  if (!options) return [];
  checkArray("Combobox", "options", options);
  trackItems(options).slice(0, CHECKED_AT_ONCE).forEach(checkOption);
  return options;
}
