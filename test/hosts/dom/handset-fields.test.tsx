import { fireEvent } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { DateField, Editbox, PinField, Softkey, TimeField, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test, vi } from "vitest";

const show = (platform, content) =>
  renderApplet(() => <TitleWindow title="Form">{content()}</TitleWindow>, { platform });

describe("on KaiOS", () => {
  test.each([
    ["a phone number", () => <Editbox label="It" type="tel" />, ["tel", null, false]],
    ["a number", () => <Editbox label="It" type="number" />, ["tel", "digit", false]],
    ["an address", () => <Editbox label="It" type="email" />, ["text", "verbatim", false]],
    ["a secret PIN", () => <PinField label="It" secret />, ["password", "digit", false]],
    ["multi-tap", () => <Editbox label="It" inputMethod="multi-tap" />, ["text", null, true]],
  ])("the IME is told of %s in the way that it reads", (_, field, expected) => {
    const input = show("kaios", field).getByLabelText("It");
    expect([input.type, input.getAttribute("x-inputmode"), input.readOnly]).toEqual(expected);
    const elsewhere = show("browser", field).getByLabelText("It");
    expect([elsewhere.hasAttribute("x-inputmode"), elsewhere.readOnly]).toEqual([false, false]);
  });

  test("star and hash are a number's decimal sign and minus", async () => {
    const onNumberChange = vi.fn();
    show("kaios", () => <Editbox label="It" type="number" onNumberChange={onNumberChange} />);
    await userEvent.keyboard("#1*5");
    expect(onNumberChange).toHaveBeenLastCalledWith(-1.5);
  });

  test("a multi-tap field still deletes, and takes a full keyboard's letters", async () => {
    const applet = show("kaios", () => <Editbox label="It" inputMethod="multi-tap" defaultValue="ab" />);
    await userEvent.keyboard("{Backspace}x33{ArrowRight}");
    expect(applet.getByLabelText("It")).toHaveValue("axe");
  });

  test("focus is followed without focusin and focusout", () => {
    const applet = show("kaios", () => ["One", "Two"].map((label) => <Editbox label={label} />));
    fireEvent(applet.getByLabelText("Two"), new FocusEvent("focus"));
    applet.type("a");
    expect(applet.getByLabelText("Two")).toHaveValue("a");
    fireEvent(applet.getByLabelText("Two"), new FocusEvent("blur"));
    expect(applet.getByRole("application").tabIndex).toBe(0);
  });
});

describe("on Cloud Phone", () => {
  const Options = () => (
    <Softkey slot="options" onPress={() => {}}>
      Options
    </Softkey>
  );

  test("the centre key opens the editor of a filled field, and the left softkey submits it", async () => {
    const onSubmit = vi.fn();
    const applet = show("cloud-phone", () => [
      <Editbox label="It" selectLabel="Send" onSubmit={onSubmit} />,
      <Options />,
    ]);
    expect(applet).toHaveSoftkeys(["Options", "", ""]);
    applet.type("Hi");
    expect(fireEvent.keyDown(applet.getByLabelText("It"), { key: "Enter" })).toBe(true);
    expect(applet).toHaveSoftkeys(["Send", "", ""]);
    applet.press("soft-left");
    expect(onSubmit.mock.calls).toEqual([["Hi"]]);
  });

  test.each([
    [DateField, new Date(2026, 2, 9), null],
    [TimeField, "14:30", ""],
  ])("Clear empties a %o, and waits for Adjust if the window has a key there", (Field, value, empty) => {
    const onChange = vi.fn();
    const field = () => <Field label="It" defaultValue={value} onChange={onChange} />;
    const alone = show("cloud-phone", field);
    alone.press("soft-left");
    expect(alone).toHaveSoftkeys({ left: "" });
    const applet = show("cloud-phone", () => [field(), <Options />]);
    expect(applet).toHaveSoftkeys({ left: "Options" });
    applet.press("select");
    expect(applet).toHaveSoftkeys({ left: "Clear" });
    applet.press("soft-left");
    expect(onChange.mock.calls).toEqual([[empty], [empty]]);
    expect(show("browser", field)).toHaveSoftkeys({ left: "" });
  });
});
