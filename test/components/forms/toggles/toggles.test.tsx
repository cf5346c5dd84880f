import userEvent from "@testing-library/user-event";
import { createSignal, ErrorBoundary } from "solid-js";
import { Button, Checkbox, PlainWindow, RadioButton, RadioGroup, Switch } from "solid-responder";
import { describe, expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../../support/reference-screen.js";
import { renderRigged } from "../../../support/rigged.js";

const inWindow = (content, options) => renderRigged(() => <PlainWindow>{content()}</PlainWindow>, options);

describe.each([
  ["checkbox", Checkbox, "Check", "Uncheck"],
  ["switch", Switch, "Turn on", "Turn off"],
])("a %s", (role, Toggle, on, off) => {
  test("keeps its own state, and its softkey says what select will do", () => {
    const onChange = vi.fn();
    const { getByRole, press, softkeys, pixels, freshPixels } = inWindow(() => (
      <Toggle onChange={onChange}>Wi-Fi</Toggle>
    ));
    const before = pixels();
    expect(softkeys()[1]).toBe(on);
    press("select");
    expect(getByRole(role, { name: "Wi-Fi" })).toBeChecked();
    expect(softkeys()[1]).toBe(off);
    expect(pixels().equals(before)).toBe(false);
    expect(pixels().equals(freshPixels())).toBe(true);
    press("select");
    expect(onChange.mock.calls).toEqual([[true], [false]]);
  });

  test("changes only with `checked` when it is controlled", () => {
    const [checked, setChecked] = createSignal(false);
    const onChange = vi.fn();
    const { getByRole, press } = inWindow(() => (
      <Toggle label="Wi-Fi" checked={checked()} onChange={onChange} />
    ));
    press("select");
    expect(onChange).toHaveBeenCalledWith(true);
    expect(getByRole(role)).not.toBeChecked();
    setChecked(true);
    expect(getByRole(role, { name: "Wi-Fi" })).toBeChecked();
    expect(getByRole(role)).toHaveTextContent("Wi-Fi");
  });

  test("changes once while select is held", async () => {
    const { getByRole } = inWindow(() => <Toggle defaultChecked>Wi-Fi</Toggle>);
    await userEvent.keyboard("{Enter>2/}");
    expect(getByRole(role)).not.toBeChecked();
  });

  test("takes a click unless it is disabled", async () => {
    const { getAllByRole } = inWindow(() => [<Toggle disabled>A</Toggle>, <Toggle>B</Toggle>]);
    for (const each of getAllByRole(role)) await userEvent.click(each);
    expect(getAllByRole(role).map((each) => each.ariaChecked)).toEqual(["false", "true"]);
  });

  test("grows to wrap long text", () => {
    let row;
    inWindow(() => <Toggle ref={row}>{"Long words ".repeat(6)}</Toggle>);
    expect(row.bounds.width).toBe(224);
    expect(row.bounds.height).toBeGreaterThan(60);
  });

  test("looks like its reference", () =>
    expectReferenceScreens(role, () => (
      <PlainWindow>
        <Toggle defaultChecked>Focused</Toggle>
        <Toggle defaultChecked>On</Toggle>
        <Toggle>Off, with a text that takes two lines</Toggle>
        <Toggle disabled defaultChecked>
          Disabled
        </Toggle>
      </PlainWindow>
    )));
});

describe("a radio group", () => {
  const Sizes = (props) => (
    <RadioGroup label="Size" {...props}>
      <RadioButton value={0}>Small</RadioButton>
      <RadioButton value={1} disabled>
        Medium
      </RadioButton>
      <RadioButton value={2}>Large</RadioButton>
    </RadioGroup>
  );

  test("lets arrows pass through without choosing", () => {
    const onChange = vi.fn();
    const { getByRole, press } = inWindow(() => [
      <Sizes defaultValue={0} onChange={onChange} />,
      <Button>Order</Button>,
    ]);
    press("down", "down");
    expect(getByRole("button", { name: "Order" })).toHaveFocus();
    expect(getByRole("radio", { checked: true })).toHaveAccessibleName("Small");
    expect(onChange).not.toHaveBeenCalled();
  });

  test("chooses with select, and reports a choice once", async () => {
    const onChange = vi.fn();
    const { getByRole } = inWindow(() => <Sizes onChange={onChange} />);
    await userEvent.keyboard("{ArrowDown}{Enter}{Enter}");
    expect(getByRole("radiogroup", { name: "Size" })).toContainElement(
      getByRole("radio", { name: "Large", checked: true }),
    );
    expect(onChange.mock.calls).toEqual([[2]]);
  });

  test("follows `value`, and shows none chosen for one that is no option", () => {
    const [value, setValue] = createSignal(2);
    const { queryByRole, press } = inWindow(() => <Sizes value={value()} />);
    press("select");
    expect(queryByRole("radio", { checked: true })).toHaveAccessibleName("Large");
    setValue(7);
    expect(queryByRole("radio", { checked: true })).toBeNull();
  });

  test.each([
    [() => <RadioButton value="a" />, "<RadioButton> is outside a group"],
    [
      () => (
        <RadioGroup>
          <RadioButton />
        </RadioGroup>
      ),
      "<RadioButton> got no `value`",
    ],
  ])("names a misuse (%#)", (content, message) => {
    const { container } = inWindow(() => (
      <ErrorBoundary fallback={(error) => error.message}>{content()}</ErrorBoundary>
    ));
    expect(container).toHaveTextContent(message);
  });

  test("looks like its reference", () =>
    expectReferenceScreens("radio-group", () => (
      <PlainWindow>
        <Sizes defaultValue={2} />
      </PlainWindow>
    )));
});
