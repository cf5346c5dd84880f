import userEvent from "@testing-library/user-event";
import { createSignal } from "solid-js";
import { Button, DateField, PlainWindow, Softkey, TimeField } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

function renderField(Field, props, start) {
  const [value, setValue] = createSignal(start);
  const saved = vi.fn();
  const applet = renderApplet(() => (
    <PlainWindow>
      <Field label="When" value={value()} onChange={setValue} {...props} />
      <Button>Next</Button>
      <Softkey slot="options" onPress={() => saved(value())}>
        Save
      </Softkey>
    </PlainWindow>
  ));
  return { ...applet, value, saved };
}

test.each([
  ...["/", "-", " ", ".", ", ", "\u060d"].map((mark) => [[1, 2, 2024].join(mark), new Date(2024, 0, 2)]),
  ["12/25/2024", new Date(2024, 11, 25)],
  ["3/9/2024", new Date(2024, 2, 9)],
  ["١/٢/٢٠٢٤", new Date(2024, 0, 2)],
  ["13/2/2024", null],
  ["19/2/2024", null],
  ["1/32/2024", null],
])("a keyboard's %s is read as it was meant, or as no date", async (text, day) => {
  for (const start of [null, new Date(2001, 5, 15)]) {
    const field = renderField(DateField, {}, start);
    await userEvent.keyboard(`${text}{ArrowDown}`);
    expect(field.value()).toEqual(day);
    field.unmount();
  }
});

test.each([
  ["1:05", 12, "01:05"],
  ["1.05", 24, "01:05"],
  ["2:30p", 12, "14:30"],
  ["2:30 PM", 12, "14:30"],
  ["2:30 م", 12, "14:30"],
  ["12:30 a.m.", 12, "00:30"],
  ["0:30", 12, "00:30"],
  ["142{Backspace}30", 12, "14:30"],
  ["9{Backspace}{Backspace}1430", 12, "14:30"],
  ["14:30", 12, "14:30"],
  ["19:05", 12, "19:05"],
  ["2:30p", 24, "14:30"],
  ["12:30a", 24, "00:30"],
  ["25:30", 24, ""],
])("a keyboard's %s on a clock of %i hours is %j", async (text, hourCycle, time) => {
  const field = renderField(TimeField, { hourCycle }, "");
  await userEvent.keyboard(`${text}{ArrowDown}`);
  expect(field.value()).toBe(time);
});

test.each([12, 24])("four digits are a time of 24 hours on a clock of %i", (hourCycle) => {
  const field = renderField(TimeField, { hourCycle }, "");
  const pad = (number) => String(number).padStart(2, "0");
  for (let hour = 0; hour < 24; hour++) {
    for (const minute of [0, 5, 30, 59]) {
      field.press(...(pad(hour) + pad(minute)), "down");
      expect(field.value()).toBe(`${pad(hour)}:${pad(minute)}`);
      field.press("up");
    }
  }
});

test.each([
  ["143", 12, "01:43"],
  ["1475", 12, ""],
  ["1875", 12, ""],
  ["0975", 24, ""],
  ["2500", 24, ""],
])("%s on the keypad of a clock of %i hours is %j", (digits, hourCycle, time) => {
  const field = renderField(TimeField, { hourCycle }, "");
  field.press(...digits, "down");
  expect(field.value()).toBe(time);
});

test("a field without focus takes no letters", async () => {
  const field = renderField(TimeField, {}, "02:30");
  await userEvent.keyboard("{ArrowDown}p");
  expect(field.value()).toBe("02:30");
});

test("a softkey's action gets a date whose year has two digits", () => {
  const field = renderField(DateField, {}, null);
  field.press(..."030924", "soft-left");
  expect(field.saved.mock.calls).toEqual([[new Date(2024, 2, 9)]]);
});
