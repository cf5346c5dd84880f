import { fireEvent, render, screen } from "@solidjs/testing-library";
import userEvent from "@testing-library/user-event";
import { createSignal } from "solid-js";
import { Application, Button, Editbox, Screen, TitleWindow } from "solid-responder";
import { expect, test, vi } from "vitest";
import { renderRigged } from "../../../support/rigged.js";
import { FAMILY, renderField } from "./render-field.js";

test("the stock library types, pastes and clears, and a click only focuses", async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  render(() => (
    <Screen>
      <Button>First</Button>
      <Editbox label="Name" defaultValue="A" onChange={onChange} onSubmit={onSubmit} />
    </Screen>
  ));
  const field = screen.getByRole("textbox", { name: "Name" });
  await userEvent.type(field, "da 22#");
  expect(onChange).toHaveBeenLastCalledWith("Ada 22#");
  await userEvent.keyboard("{ArrowLeft}{Backspace}x");
  await userEvent.paste("one\r\ntwo\n");
  expect(field).toHaveValue("Ada 2xone two#");
  await userEvent.clear(field);
  expect(onChange).toHaveBeenLastCalledWith("");
  fireEvent.input(field, { target: { value: "Grace" } });
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.keyboard("{Enter>3/}");
  expect(onSubmit.mock.calls).toEqual([["Grace"]]);
});

test("the mirror's input carries the type, placeholder, error and disabled state", () => {
  const [wrong, setWrong] = createSignal(true);
  const { getByRole } = renderRigged(() => (
    <Editbox
      label="Mail"
      type="email"
      placeholder="you@example.com"
      error={wrong() ? "Add an @" : ""}
      disabled={!wrong()}
    />
  ));
  const field = getByRole("textbox", { name: "Mail" });
  expect([field.type, field.getAttribute("inputmode"), field.placeholder]).toEqual([
    "text",
    "email",
    "you@example.com",
  ]);
  expect(field).toBeInvalid();
  expect(field).toHaveAccessibleDescription("Add an @");
  setWrong(false);
  expect(field).toBeDisabled();
  expect(field).not.toHaveAttribute("aria-invalid");
  expect(field).not.toHaveAccessibleDescription();
});

test("a field that becomes multiline keeps its text and focus", () => {
  const [multiline, setMultiline] = createSignal(false);
  const { getByRole } = renderRigged(() => <Editbox defaultValue="Hi" multiline={multiline()} />);
  setMultiline(true);
  expect(getByRole("textbox").localName).toBe("textarea");
  expect(getByRole("textbox")).toHaveValue("Hi");
  expect(getByRole("textbox")).toHaveFocus();
});

test("a password is in no text or attribute of the mirror, and every one looks the same", async () => {
  const { field, container, press, pixels } = renderField({ type: "password" });
  await userEvent.keyboard("zqzq");
  const first = pixels();
  await userEvent.clear(field);
  await userEvent.keyboard("ЖЖЖЖ");
  expect(pixels().equals(first)).toBe(true);
  press("9", "9", "9", "9");
  expect(field.type).toBe("password");
  expect(field).toHaveValue("ЖЖЖЖz");
  expect(container.innerHTML).not.toMatch(/Ж|>[^<]*z/);
});

test("a controlled field that refuses or transforms input keeps its element and caret in step", async () => {
  const [text, setText] = createSignal("AC");
  const { getByRole } = renderRigged(() => (
    <Editbox value={text()} onChange={(next) => /\d/.test(next) || setText(next.toUpperCase())} />
  ));
  const field = getByRole("textbox");
  await userEvent.keyboard("{ArrowLeft}1b2b");
  expect([text(), field.value, field.selectionStart]).toEqual(["ABBC", "ABBC", 3]);
  setText("");
  expect(field).toHaveValue("");
});

test("a value that arrives late finds the caret where typing left it", async () => {
  const [text, setText] = createSignal("ac");
  let proposed;
  const { getByRole } = renderRigged(() => <Editbox value={text()} onChange={(next) => (proposed = next)} />);
  await userEvent.keyboard("{ArrowLeft}b");
  setText(proposed);
  expect([getByRole("textbox").value, getByRole("textbox").selectionStart]).toEqual(["abc", 2]);
});

test("maxLength counts graphemes, and cuts what was put in, never what was there", async () => {
  const { field, onChange, tap } = renderField({ maxLength: 4, defaultValue: "az" });
  await userEvent.keyboard("{ArrowLeft}");
  await userEvent.paste(`${FAMILY}हिन्दी`);
  await userEvent.keyboard("x");
  tap("2");
  expect(field).toHaveValue(`a${FAMILY}हिz`);
  expect(onChange).toHaveBeenCalledTimes(1);
});

test("a value longer than maxLength can be shortened but not added to", async () => {
  const { field } = renderField({ maxLength: 2, defaultValue: "aaaaa" });
  await userEvent.keyboard("a{Backspace}");
  expect(field).toHaveValue("aaaa");
});

test("a composition shows underlined, keeps every key, and is reported once, when it ends", () => {
  const onSubmit = vi.fn();
  const { field, onChange, pixels } = renderField({ onSubmit });
  fireEvent.compositionUpdate(field, { data: "にほ" });
  fireEvent.input(field, { target: { value: "にほ" }, isComposing: true });
  const composing = pixels();
  for (const key of ["Enter", "ArrowDown", "Escape"]) expect(fireEvent.keyDown(field, { key })).toBe(true);
  expect(onChange).not.toHaveBeenCalled();
  fireEvent.compositionEnd(field, { data: "にほ" });
  expect(pixels().equals(composing)).toBe(false);
  expect(onChange.mock.calls).toEqual([["にほ"]]);
  expect(onSubmit).not.toHaveBeenCalled();
  expect(field).toHaveFocus();
});

test("keys that type reach no other responder, in any of the five events; outside a field they do", async () => {
  const heard = new Set();
  const hear = (event) => void (event.key.length === 1 && heard.add(`${event.type} ${event.key}`));
  const handlers = {
    onKeyCapture: hear,
    onKey: hear,
    onKeyPress: hear,
    onKeyHold: hear,
    onKeyTap: hear,
    onKeyRelease: hear,
  };
  const { getByRole, press, handle, advance } = renderRigged(
    () => (
      <Application {...handlers}>
        <TitleWindow title="Form" {...handlers}>
          <Editbox />
          <Button>Out</Button>
        </TitleWindow>
      </Application>
    ),
    { keymap: { s: "4", d: "5", f: "6", w: "down" } },
  );
  await userEvent.keyboard("sdfw1");
  press("#");
  handle.keyDown("7");
  advance(500);
  handle.keyUp("7");
  expect(getByRole("textbox")).toHaveValue("sdfw17");
  expect([...heard]).toEqual([]);
  await userEvent.keyboard("{ArrowDown}s");
  expect([...heard]).toEqual(["key-press 4", "key 4", "key-tap 4", "key-release 4"]);
});

test("a shortcut that focuses a field does not go on to type in it", () => {
  let search;
  const { getByRole, handle, advance } = renderRigged(() => (
    <TitleWindow title="Form" onKey={(event) => event.key === "5" && (search.focus(), true)}>
      <Button>First</Button>
      <Editbox ref={search} />
    </TitleWindow>
  ));
  handle.keyDown("5");
  advance(500);
  handle.keyDown("5", { repeat: true });
  handle.keyUp("5");
  expect(getByRole("textbox")).toHaveFocus();
  expect(getByRole("textbox")).toHaveValue("");
});

test("a release that is cancelled is no tap", () => {
  const [onKeyTap, onKeyRelease] = [vi.fn(), vi.fn()];
  const { handle } = renderRigged(() => <Editbox onKeyTap={onKeyTap} onKeyRelease={onKeyRelease} />);
  handle.keyDown("call");
  handle.keyUp("call", { cancel: true });
  expect([onKeyTap.mock.calls.length, onKeyRelease.mock.calls.length]).toEqual([0, 1]);
});

test.each([
  [{ type: "date" }, 'type={"date"}'],
  [{ type: "password", multiline: true }, 'type={"password"}'],
  [{ maxLength: -1 }, "maxLength={-1}"],
  [{ lines: NaN }, "lines={NaN}"],
  [{ inputMethod: "t9" }, 'inputMethod={"t9"}'],
  [{ alphabet: { name: "x", keys: [] } }, "alphabet="],
  [{ value: {} }, "a value of the type object"],
])("%j is refused by name", (props, message) => {
  expect(() => renderField(props)).toThrow(`<Editbox> got ${message}`);
});
