import { fireEvent } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { renderField } from "./render-field.js";

test.each([
  ["1,5", "en", 1.5],
  [" 1 234 567,25 ", "fr", 1234567.25],
  ["١٢٫٥", "ar", 12.5],
  ["١٬٢٣٤", "ar", 1234],
  ["١٫٢٣٤", "ar", 1.234],
  ["१,२३,४५६.५", "hi", 123456.5],
  ["−．５", "ja", -0.5],
  ["1.234,5", "en", 1234.5],
  ["1,234,567", "de", 1234567],
  ["1.234", "en", 1.234],
  ["1,234", "de", 1.234],
  ["0,125", "en", 0.125],
  ["5.", "en", 5],
  ["-0", "en", 0],
  ["1,234", "en", undefined],
  ["1.234", "de", undefined],
  ["1,2,3", "en", undefined],
  ["1.2,5", "en", undefined],
  ["1e3", "en", undefined],
  ["-", "en", undefined],
  [" ", "en", undefined],
  ["12345678901234567890", "en", undefined],
])("%j in %s is %s", (text, locale, value) => {
  const onNumberChange = vi.fn();
  const { field, onChange } = renderField({ type: "number", onNumberChange }, { locale });
  fireEvent.input(field, { target: { value: text } });
  expect(onChange.mock.calls).toEqual([[text]]);
  expect(onNumberChange.mock.calls).toEqual([[value]]);
});

test("an unclear number is not submitted, and is explained on select or on leaving", async () => {
  const onSubmit = vi.fn();
  const { field } = renderField({ type: "number", onSubmit });
  await userEvent.keyboard("1,234");
  expect(field).toBeValid();
  await userEvent.keyboard("{Enter}");
  expect(field).toHaveAccessibleDescription("Write 1234 or 1.234");
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.keyboard("x");
  expect(field).toBeValid();
  await userEvent.keyboard("{ArrowDown}");
  expect(field).toHaveAccessibleDescription("Enter a number");
});
