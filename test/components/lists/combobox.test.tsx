import userEvent from "@testing-library/user-event";
import { createSignal } from "solid-js";
import { Combobox, TitleWindow } from "solid-responder";
import { expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../support/reference-screen.js";
import { renderRigged } from "../../support/rigged.js";
import { focusedText, names } from "./rows.js";

const form = (props) => () => (
  <TitleWindow title="Form">
    <Combobox label="Fruit" placeholder="Choose one" options={["Apple", "Mango", "Pear"]} {...props} />
  </TitleWindow>
);

test("select opens the list at the current option, and select chooses", () => {
  const onChange = vi.fn();
  const { press, getByRole, queryByRole, softkeys } = renderRigged(form({ defaultValue: "Mango", onChange }));
  const box = getByRole("combobox", { name: "Fruit", expanded: false });
  expect(softkeys()[1]).toBe("Open");
  press("select");
  expect(box).toHaveAttribute("aria-expanded", "true");
  expect(getByRole("option", { name: "Mango", checked: true })).toHaveFocus();
  press("down");
  expect(onChange).not.toHaveBeenCalled();
  press("select");
  expect(onChange.mock.calls).toEqual([["Pear"]]);
  expect(queryByRole("listbox")).toBeNull();
  expect(box).toHaveFocus();
  expect(box).toHaveTextContent("Pear");
});

test("clear cancels, and a held select does not choose", () => {
  const onChange = vi.fn();
  const { press, keyDown, keyUp, getByRole } = renderRigged(form({ onChange }));
  keyDown("select");
  keyDown("select", { repeat: true });
  keyUp("select");
  expect(focusedText()).toBe("Apple");
  press("down", "clear");
  expect(getByRole("combobox", { expanded: false })).toHaveFocus();
  expect(onChange).not.toHaveBeenCalled();
});

test("a controlled one shows its value's label, and changes only with its value", async () => {
  const [value, setValue] = createSignal(0);
  const onChange = vi.fn();
  const options = ["Never", "Daily"].map((label, index) => ({ value: index, label }));
  const { getByRole } = renderRigged(() => (
    <Combobox options={options} value={value()} onChange={onChange} />
  ));
  await userEvent.click(getByRole("combobox"));
  await userEvent.click(getByRole("option", { name: "Daily" }));
  expect(onChange.mock.calls).toEqual([[1]]);
  expect(getByRole("combobox")).toHaveTextContent("Never");
  setValue(1);
  expect(getByRole("combobox")).toHaveTextContent("Daily");
});

test("of 10,000 options only a screenful exists", () => {
  const { press, getAllByRole } = renderRigged(form({ options: names(10_000), defaultValue: "Item 7000" }));
  press("select");
  expect(focusedText()).toBe("Item 7000");
  expect(getAllByRole("option").length).toBeLessThan(10);
});

test("a value that is not an option shows the placeholder, and checks nothing", () => {
  const { press, getByRole, queryByRole } = renderRigged(form({ value: "Plum" }));
  expect(getByRole("combobox")).toHaveTextContent("Choose one");
  press("select");
  expect(focusedText()).toBe("Apple");
  expect(queryByRole("option", { checked: true })).toBeNull();
});

test("with no options the list says so", () => {
  const { press, getByRole } = renderRigged(form({ options: [] }));
  press("select");
  expect(getByRole("status")).toHaveTextContent("No options");
  press("clear");
  expect(getByRole("combobox")).toHaveFocus();
});

test("disabling it closes its list", () => {
  const [disabled, setDisabled] = createSignal(false);
  const { press, queryByRole } = renderRigged(() => <Combobox options={["A"]} disabled={disabled()} />);
  press("select");
  expect(queryByRole("listbox")).not.toBeNull();
  setDisabled(true);
  expect(queryByRole("listbox")).toBeNull();
});

test("an option without a label is refused by name", () => {
  const onError = vi.fn();
  renderRigged(form({ options: ["A", { value: 1 }] }), { onError });
  expect(onError.mock.calls[0][0].message).toMatch(/<Combobox> cannot show options\[1\]/);
});

test("it looks like its references", async () => {
  await expectReferenceScreens("combobox", form({ defaultValue: "Mango" }));
  await expectReferenceScreens("combobox-open", form({ defaultValue: "Mango" }), ({ press }) =>
    press("select", "down"),
  );
});
