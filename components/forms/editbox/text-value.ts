import type { Accessor } from "solid-js";
import { createGuard, createStrictMemo, useLocale, useWords } from "../../../src/index.js";
import { createControlledWhen } from "../../behaviours/controlled.js";
import { createField, type FieldProps } from "../../behaviours/field.js";
import { readText, type EditboxProps } from "./editbox-props.js";
import type { EditboxType } from "./modes.js";
import { numberErrorOf, decimalSignOf, readNumber } from "./numbers.js";
import { EDITBOX_WORDS } from "./words.js";

/** An Editbox's text, and the value that a Form gets from it, which in a number field is a number. */
export function createTextValue(props: EditboxProps & FieldProps<unknown>, type: Accessor<EditboxType>) {
  const guard = createGuard("Editbox");
  const locale = useLocale(props);
  const word = useWords(EDITBOX_WORDS);
  const state = createControlledWhen(
    () => "value" in props,
    {
      get value() {
        return props.value;
      },
      get defaultValue() {
        return props.defaultValue;
      },
      onChange(text: string) {
        try {
          return props.onChange?.(text);
        } finally {
          if (type() === "number") guard(() => props.onNumberChange?.(readNumber(text, locale().lang).value));
        }
      },
    },
    "",
  );
  const text = createStrictMemo(() => readText(state[0]()));
  const numberError = () => (type() === "number" ? numberErrorOf(text(), locale().lang, word) : undefined);
  const field = createField<string, unknown>(props, {
    state,
    value: () => (type() === "number" ? readNumber(text(), locale().lang).value : text()),
    toState: (value) =>
      typeof value === "number"
        ? String(value).replace(".", decimalSignOf(locale().lang))
        : readText(value ?? ""),
    isEmpty: () => (type() === "password" ? text() : text().trim()) === "",
    ownError: numberError,
  });
  return { text, numberError, field };
}
