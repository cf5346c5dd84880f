import { checkArray } from "./check-array.js";

/** A string is its own value and label. */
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

export function checkOptions<Value>(
  options: readonly ComboboxOption<Value>[] | undefined,
): readonly ComboboxOption<Value>[] {
  if (!options) return [];
  checkArray("Combobox", "options", options);
  const faulty = options.findIndex((option) => !isOption(option));
  if (faulty >= 0)
    throw new Error(`<Combobox> cannot show options[${faulty}]. Give a string, or { value, label }.`);
  return options;
}
