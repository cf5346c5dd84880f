/** A string is its own value and label. */
export type ComboboxOption<Value = string> =
  (Value & string) | { readonly value: Value; readonly label: string };

export const valueOf = <Value>(option: ComboboxOption<Value>): Value =>
  typeof option === "object" ? option.value : option;

export const labelOf = <Value>(option: ComboboxOption<Value>): string =>
  typeof option === "object" ? option.label : option;

export function checkOptions<Value>(
  options: readonly ComboboxOption<Value>[] | undefined,
): readonly ComboboxOption<Value>[] {
  if (!options) return [];
  if (!Array.isArray(options as unknown))
    throw new Error(`<Combobox> got options of type ${typeof options}. Give an array.`);
  const faulty = options.findIndex(
    (option) =>
      typeof option !== "string" &&
      !(option && valueOf(option) !== undefined && labelOf(option) !== undefined),
  );
  if (faulty >= 0)
    throw new Error(`<Combobox> cannot show options[${faulty}]. Give a string, or { value, label }.`);
  return options;
}
