import { createResource, createSignal, startTransition, Suspense, useTransition } from "solid-js";
import { Editbox, PinField, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";

/** A controlled field whose `onChange` starts a transition and returns nothing. */
function renderField(Field, { start = startTransition, first = "", loads = false, ...props } = {}) {
  const [value, setValue] = createSignal(first);
  function Applet() {
    const [title] = createResource(value, (text) => (loads && text ? new Promise(() => {}) : "Search"));
    const onChange = (text) => {
      start(() => setValue(text));
    };
    return (
      <Suspense>
        <TitleWindow title={title()}>
          <Field label="Query" value={value()} onChange={onChange} {...props} />
        </TitleWindow>
      </Suspense>
    );
  }
  const applet = renderApplet(() => <Applet />);
  return { ...applet, value, field: () => applet.getByLabelText("Query") };
}

describe("where onChange starts a transition and returns nothing, type()", () => {
  test.each([
    ["an Editbox", Editbox, {}, "123"],
    ["an Editbox with useTransition", Editbox, { start: useTransition()[1] }, "123"],
    ["an Editbox that has text", Editbox, { first: "0" }, "0123"],
    ["an Editbox with a maxLength", Editbox, { maxLength: 2 }, "12"],
    ["a PinField", PinField, {}, "123"],
  ])("keeps every character in %s", async (_, Field, options, expected) => {
    const applet = renderField(Field, options);
    applet.type("12");
    applet.type("3");
    await applet.settle();
    expect(applet.value()).toBe(expected);
  });

  test("goes on while the transition is still loading", async () => {
    const applet = renderField(Editbox, { loads: true });
    applet.type("abc");
    await applet.settle();
    applet.type("de");
    await applet.settle();
    expect([applet.value(), applet.field().value]).toEqual(["", "abcde"]);
  });

  test("types at the caret", async () => {
    const applet = renderField(Editbox, { first: "ad" });
    applet.press("left");
    applet.type("bc");
    await applet.settle();
    expect(applet.value()).toBe("abcd");
  });

  test("says what to do when multi-tap would lose a character", async () => {
    const applet = renderField(Editbox);
    expect(() => applet.type("ab", { by: "multi-tap" })).toThrow("onChange started a transition");
    await applet.settle();
  });
});

test("a character that onChange refuses is not typed again", () => {
  const [value, setValue] = createSignal("");
  const applet = renderApplet(() => (
    <Editbox
      label="Digits"
      value={value()}
      onChange={(text) => void (/^\d*$/.test(text) && setValue(text))}
    />
  ));
  applet.type("1a2");
  expect(value()).toBe("12");
});
