import { Editbox, Label, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { expectReferenceScreens } from "../../../support/reference-screen.js";

test("a form, while a letter is being chosen", () =>
  expectReferenceScreens(
    "editbox",
    () => (
      <TitleWindow title="Sign in">
        <Editbox label="Name" defaultValue="हिन्दी " />
        <Editbox label="Mail" type="email" placeholder="you@example.com" />
        <Editbox label="Password" type="password" defaultValue="secret" error="Too short" />
      </TitleWindow>
    ),
    ({ press }) => press("5", "5"),
  ));

test("a multiline field in Arabic, with the symbols open", () =>
  expectReferenceScreens(
    "editbox-multiline",
    () => (
      <TitleWindow title="رسالة">
        <Editbox label="النص" multiline defaultValue="مرحبا، رقمي +971 50 123 وبريدي me@example.com شكرا" />
      </TitleWindow>
    ),
    ({ press }) => press("*"),
    { locale: "ar" },
  ));

test("an emptied Arabic field's placeholder has the pixels of a label", () => {
  const text = "اكتب اسمك";
  /** The dark pixels between the mode and the caret, counted from the first of them. */
  function ink({ pixels }) {
    const data = pixels();
    const dots = [];
    for (let y = 3; y < 31; y++)
      for (let x = 60; x < 229; x++)
        if (data[(y * 240 + x) * 4] < 200) dots.push([x, y, data[(y * 240 + x) * 4]]);
    return dots.map(([x, y, red]) => [x - dots[0][0], y - dots[0][1], red]);
  }
  const field = renderApplet(() => <Editbox defaultValue="ب" placeholder={text} />, { locale: "ar" });
  field.press("clear");
  const label = renderApplet(
    () => (
      <Label color="#565f71" margin={{ top: 4, start: 20 }}>
        {text}
      </Label>
    ),
    { locale: "ar" },
  );
  expect(ink(label).length).toBeGreaterThan(100);
  expect(ink(field)).toEqual(ink(label));
});
