import userEvent from "@testing-library/user-event";
import { DateField, hindi, japanese } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";

describe.each([
  ["English", "en"],
  ["Hindi", hindi],
  ["Japanese", japanese],
])("in %s", (_, locale) => {
  test.each([
    ["2024-03-09", new Date(2024, 2, 9)],
    ["2024/3/9", new Date(2024, 2, 9)],
    ["1999-12-01", new Date(1999, 11, 1)],
    ["2011.1.25", new Date(2011, 0, 25)],
  ])("%s is read year first", async (typed, date) => {
    const onChange = vi.fn();
    renderApplet(() => <DateField label="Date" onChange={onChange} />, { locale });
    await userEvent.keyboard(typed);
    expect(onChange).toHaveBeenLastCalledWith(date);
  });
});
