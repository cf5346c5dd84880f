import userEvent from "@testing-library/user-event";
import { createSignal } from "solid-js";
import { Editbox, Softkey, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { renderField } from "./render-field.js";

test("2, 2, 2 and a wait give one change, to c", () => {
  const { press, advance, onChange } = renderField();
  for (let taps = 0; taps < 3; taps++) {
    press("2");
    advance(900);
  }
  expect(onChange).not.toHaveBeenCalled();
  advance(100);
  expect(onChange.mock.calls).toEqual([["c"]]);
});

test.each([
  ["words", {}, "en", "4433555 5556660", "hello "],
  ["capitals and digits after #", {}, "en", "2#2#22#2", "aA22a"],
  ["a capital at the start of each sentence", {}, "en", "###4 41044", "Gg. H"],
  ["a symbol by its digit, on any page", {}, "en", "*5**4", "@("],
  ["the language's own accents", {}, "es", "66666", "ñ"],
  ["Hindi, with vowel signs after consonants", {}, "hi", "9999999922777771777222", "हिन्दी"],
  ["Hindi vowels at the start of a word", {}, "hi", "2288888", "आम"],
  ["Arabic", {}, "ar", "48888388888", "سلام"],
  ["kana", {}, "ja", "5522222", "にこ"],
  ["Latin first in an address, whatever the language", { type: "email" }, "ar", "2113", "a@d"],
  ["digits at once in a number", { type: "number" }, "en", "#22*5", "-22.5"],
  ["the language's decimal sign", { type: "number" }, "de", "1*5", "1,5"],
  ["a plus in a phone number", { type: "tel" }, "en", "**4400#", "+4400#"],
  ["a line break on 0", { multiline: true }, "en", "20002", "a\na"],
  [
    "an author's alphabet",
    { alphabet: { name: "αβγ", keys: [" ", "", "αβγ", "", "", "", "", "", "", ""] } },
    "en",
    "22#2",
    "βΑ",
  ],
])("the keypad types %s", (_, props, locale, keys, text) => {
  const { tap, field, onChange } = renderField(props, { locale });
  tap(keys);
  expect(field).toHaveValue(text);
  expect(onChange).toHaveBeenLastCalledWith(text);
});

test("the mode shows in the field while the keypad is in use", async () => {
  const { press, queryByText } = renderField();
  for (const mode of ["ABC", "123", "Abc", "abc"]) {
    press("#");
    expect(queryByText(mode)).toBeInTheDocument();
  }
  await userEvent.keyboard("a");
  expect(queryByText("abc")).toBeNull();
});

test("a held digit types itself once", () => {
  const { keyDown, keyUp, advance, onChange } = renderField();
  keyDown("5");
  advance(400);
  keyDown("5", { repeat: true });
  advance(2000);
  keyDown("5", { repeat: true });
  keyUp("5");
  expect(onChange.mock.calls).toEqual([["5"]]);
});

test("right ends a letter without moving, and clear takes one back unreported", () => {
  const { press, field, onChange } = renderField({ defaultValue: "z" });
  press("left", "2", "right", "2", "right", "3", "clear");
  expect(field).toHaveValue("aaz");
  expect(onChange.mock.calls).toEqual([["az"], ["aaz"]]);
});

test("symbols wait, follow the arrows and are taken by select, which submits nothing", () => {
  const onSubmit = vi.fn();
  const { press, advance, onChange } = renderField({ onSubmit });
  press("*");
  advance(10_000);
  press("down", "right", "select");
  expect(onChange.mock.calls).toEqual([[";"]]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test("a softkey, a submit, a blur and a suspension all see the letter that was being chosen", () => {
  const [text, setText] = createSignal("");
  const seen = [];
  const see = () => void seen.push(text());
  let other;
  const { press, resume, suspend } = renderApplet(() => (
    <TitleWindow title="Form" onSuspend={see}>
      <Editbox value={text()} onChange={setText} onSubmit={see} onBlur={see} />
      <Editbox ref={other} />
      <Softkey slot="left" onPress={see}>
        Save
      </Softkey>
    </TitleWindow>
  ));
  press("2", "soft-left", "3", "select", "4");
  suspend("call");
  resume("call");
  press("5");
  other.focus();
  expect(seen).toEqual(["a", "ad", "adg", "adgj"]);
});

test("a new value from the author ends the letter being chosen", () => {
  const [text, setText] = createSignal("");
  const { press, advance, getByRole } = renderApplet(() => <Editbox value={text()} onChange={setText} />);
  press("2");
  setText("new");
  setText("");
  advance(1000);
  expect([text(), getByRole("textbox").value]).toEqual(["", ""]);
});

test("a keyboard's letter or caret move settles a keypad's letter", async () => {
  const { press, onChange } = renderField();
  press("2");
  await userEvent.keyboard("x");
  press("3");
  await userEvent.keyboard("{Home}");
  expect(onChange.mock.calls).toEqual([["ax"], ["axd"]]);
});

test("inputMethod makes a keyboard's digits multi-tap", async () => {
  const { field, advance, onChange } = renderField({ inputMethod: "multi-tap" });
  await userEvent.keyboard("222");
  advance(1000);
  expect(onChange.mock.calls).toEqual([["c"]]);
  expect(field).toHaveAttribute("inputmode", "none");
});

test("holding 0 in a phone field gives a plus, and a tap gives 0", () => {
  const { field, hold, press } = renderField({ type: "tel" });
  hold("0", 1200);
  press("2", "0");
  expect(field).toHaveValue("+20");
});

test("so does holding a keyboard's 0", async () => {
  const { field, advance } = renderField({ type: "tel" });
  const user = userEvent.setup();
  await user.keyboard("{0>3}");
  advance(600);
  await user.keyboard("{/0}20");
  expect(field).toHaveValue("+20");
});

test("the strip shows Arabic letters apart, from the right, on the smallest screen", () => {
  const { press, application, freshPixels } = renderField({}, { locale: "ar", width: 128, height: 160 });
  press("4");
  const { context } = application.host.surface;
  const spans = new Map();
  const { fillText } = context;
  vi.spyOn(context, "fillText").mockImplementation((text, x, y) => {
    spans.set(text.replace(/\p{Cf}/gu, ""), [x, x + context.measureText(text).width]);
    fillText.call(context, text, x, y);
  });
  freshPixels();
  const edges = [..."ضصشس"].flatMap((letter) => spans.get(letter));
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
});
