import userEvent from "@testing-library/user-event";
import { ar } from "date-fns/locale/ar";
import { de } from "date-fns/locale/de";
import { ja } from "date-fns/locale/ja";
import { zhCN } from "date-fns/locale/zh-CN";
import fc from "fast-check";
import { createSignal, ErrorBoundary, For } from "solid-js";
import { DateField, PlainWindow, TimeField } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../../support/reference-screen.js";

const GERMAN = { locale: { lang: "de", dateLocale: de } };
const focused = () => document.activeElement.ariaLabel;

function renderField(Field, props, options, next = false) {
  const [onChange, onClose, shortcut] = [vi.fn(), vi.fn(), vi.fn()];
  const onKey = ({ key }) => void (key.length === 1 && shortcut(key));
  const rendered = renderApplet(
    () => (
      <PlainWindow onClose={onClose} onKey={onKey} onKeyPress={onKey} onKeyTap={onKey} onKeyHold={onKey}>
        <ErrorBoundary fallback={(error) => error.message}>
          <Field label="When" onChange={onChange} {...props} />
        </ErrorBoundary>
        <TimeField label="Next" hidden={!next} />
      </PlainWindow>
    ),
    options,
  );
  const group = () => rendered.getByRole("group", { name: "When" });
  const shown = () =>
    [...group().querySelectorAll("[role=spinbutton]")].map((each) => each.textContent).join(" ");
  const changes = () => onChange.mock.calls.flat();
  return { ...rendered, onClose, shortcut, group, shown, changes, last: () => changes().at(-1) };
}

afterEach(() => void vi.useRealTimers());

describe("a date field", () => {
  test.each([
    ["03092024", undefined],
    ["392024", undefined],
    ["3*9*2024", undefined],
    ["03#09#24#", undefined],
    ["9*3*2024", GERMAN],
    ["20240309", { locale: { lang: "ja", dateLocale: ja } }],
  ])("takes %s in the order of its locale, and fires no shortcut", (keys, options) => {
    vi.setSystemTime(new Date(2025, 0, 1));
    const { press, changes, shortcut } = renderField(DateField, {}, options);
    press(...keys);
    expect(changes()).toEqual([new Date(2024, 2, 9)]);
    expect(shortcut).not.toHaveBeenCalled();
  });

  test("starts empty, and is typed into with a keyboard", async () => {
    vi.setSystemTime(new Date(2025, 0, 1));
    const { shown, last, getByRole } = renderField(DateField, {}, {}, true);
    expect(shown()).toBe("mm dd yyyy");
    await userEvent.keyboard("1{ArrowRight}2{ArrowRight}85{ArrowDown}");
    expect(last()).toEqual(new Date(1985, 0, 2));
    expect(getByRole("spinbutton", { name: "Year" })).toHaveAttribute("aria-valuenow", "1985");
  });

  test("never reports 31 February, and says what is wrong until it is mended", () => {
    const { press, changes, group } = renderField(DateField, {}, GERMAN);
    press(..."31022024");
    expect(changes()).toEqual([]);
    expect(group()).toHaveAccessibleDescription("No such date");
    press("left", "left", "2", "9");
    expect(changes().at(-1)).toEqual(new Date(2024, 1, 29));
    expect(group()).not.toHaveAccessibleDescription();
  });

  test("reports null for a day outside its limits, and names the limit", () => {
    const { press, changes, group } = renderField(DateField, {
      defaultValue: new Date(2024, 5, 1),
      min: new Date(2024, 2, 9, 12),
    });
    press("2");
    expect(changes()).toEqual([null]);
    expect(group()).toHaveAccessibleDescription("03/09/2024 or later");
  });

  test("keeps half a date when focus leaves, and lets `error` speak first", () => {
    const [error, setError] = createSignal();
    const props = {
      get error() {
        return error();
      },
    };
    const { press, shown, group } = renderField(DateField, props, {}, true);
    press("4");
    expect(group()).not.toHaveAccessibleDescription();
    press("down");
    expect(shown()).toBe("04 dd yyyy");
    expect(group()).toHaveAccessibleDescription("Incomplete");
    setError("Required");
    expect(group()).toHaveAccessibleDescription("Required");
  });

  test("follows `value`, which survives an owner that ignores null", () => {
    const [value, setValue] = createSignal(new Date(2024, 0, 31));
    const props = {
      get value() {
        return value();
      },
      onChange: (day) => day && setValue(day),
    };
    const { press, shown } = renderField(DateField, props, {}, true);
    press(..."0215");
    expect(value()).toEqual(new Date(2024, 1, 15));
    press("1", "down");
    expect(shown()).toBe("02 15 2024");
    press("up", "0");
    setValue(new Date(2001, 8, 3));
    expect(shown()).toBe("09 03 2001");
    setValue(null);
    expect(shown()).toBe("mm dd yyyy");
  });

  test("steps a segment between two selects, within the month and the limits", () => {
    const { press, shown, softkeys } = renderField(
      DateField,
      { defaultValue: new Date(2024, 0, 31), max: new Date(2024, 11, 1) },
      {},
      true,
    );
    expect(softkeys()[1]).toBe("Adjust");
    press("select", "up");
    expect([shown(), softkeys()[1]]).toEqual(["02 29 2024", "Done"]);
    press("right", "up");
    expect(shown()).toBe("02 01 2024");
    press("right", "up");
    expect(shown()).toBe("12 01 2024");
    press("select", "down");
    expect(focused()).toBe("Hour");
  });

  test("erases digit by digit, and goes back only after a pause once it is empty", async () => {
    const { advance, press, shown, onClose, last } = renderField(DateField);
    press(..."12252024", "clear");
    expect([shown(), last()]).toEqual(["12 25 202", null]);
    await userEvent.keyboard("{Backspace>12/}");
    expect([shown(), focused()]).toEqual(["mm dd yyyy", "Month"]);
    expect(onClose).not.toHaveBeenCalled();
    advance(800);
    press("clear");
    expect(onClose).toHaveBeenCalledOnce();
  });

  test("reports, whatever is pressed, the day that it shows or none", () => {
    const keys = fc.array(fc.constantFrom(..."00112239*", "left", "right", "up", "down", "select", "clear"), {
      minLength: 15,
      maxLength: 30,
    });
    const start = new Date(2024, 0, 31);
    const check = (pressed) => {
      const { press, shown, changes, unmount } = renderField(DateField, { defaultValue: start });
      for (const key of pressed) {
        press(key);
        const [month, day, year] = shown().split(" ").map(Number);
        const date = new Date(year, month - 1, day);
        const exists = year >= 1000 && date.getMonth() === month - 1 && date.getDate() === day;
        expect([start, ...changes()].at(-1)).toEqual(exists ? date : null);
      }
      unmount();
    };
    fc.assert(fc.property(keys, check), { seed: 3, numRuns: 15 });
  });
});

describe("a time field", () => {
  test.each([
    ["1430", GERMAN, "14:30", "14 30"],
    ["0000", GERMAN, "00:00", "00 00"],
    ["1*5*", GERMAN, "01:05", "01 05"],
    ["130", undefined, "01:30", "01 30 AM"],
    ["1200", undefined, "12:00", "12 00 PM"],
    ["12007", undefined, "00:00", "12 00 AM"],
    ["1430", undefined, "14:30", "02 30 PM"],
    ["0030", undefined, "00:30", "12 30 AM"],
  ])("takes %s", (keys, options, value, text) => {
    const { press, last, shown, shortcut } = renderField(TimeField, {}, options);
    press(...keys);
    expect([last(), shown()]).toEqual([value, text]);
    expect(shortcut).not.toHaveBeenCalled();
  });

  test("offers the other half of the day on its softkey", () => {
    const { press, last, softkeys } = renderField(
      TimeField,
      { hourCycle: 12 },
      { locale: { lang: "ja", dateLocale: ja } },
    );
    press(..."945");
    expect(softkeys()[1]).toBe("午後");
    press("select");
    expect(last()).toBe("21:45");
  });

  test("is typed from its hour where the period stands first", () => {
    const { press, shown } = renderField(TimeField, {}, { locale: { lang: "zh", dateLocale: zhCN } });
    press(..."945", "select");
    expect(shown()).toBe("下午 09 45");
  });

  test("steps through noon, and stops at its limit", () => {
    const { press, changes } = renderField(TimeField, { defaultValue: "11:30", max: "13:00" });
    press("select", "up", "up", "up");
    expect(changes()).toEqual(["12:30", "13:00"]);
  });

  test.each([
    ["2330", "23:30", null],
    ["0500", "05:00", null],
    ["0700", undefined, "06:00 or earlier"],
    ["2100", undefined, "22:00 or later"],
  ])("judges %s in a range across midnight", (keys, value, error) => {
    const { press, last, group } = renderField(TimeField, { min: "22:00", max: "06:00", hourCycle: 24 });
    press(...keys);
    expect([last(), group().getAttribute("aria-description")]).toEqual([value, error]);
  });

  test("changes only with `value` when it is controlled", () => {
    const { press, shown, changes } = renderField(TimeField, { value: "٩:٠٥" });
    press("7");
    expect([shown(), changes()]).toEqual(["09 05 AM", ["07:05"]]);
  });

  test("keeps its time when the language changes", () => {
    const [locale, setLocale] = createSignal("en");
    const options = {
      get locale() {
        return locale();
      },
    };
    const { press, shown } = renderField(TimeField, { defaultValue: "14:30" }, options);
    setLocale(GERMAN.locale);
    expect(shown()).toBe("14 30");
    press(..."1645");
    expect(shown()).toBe("16 45");
  });
});

test("in Arabic a date runs from the right and a time from the left", () => {
  const { press } = renderField(DateField, {}, { locale: { lang: "ar", dateLocale: ar } }, true);
  const trail = ["left", "left", "down", "right"].map((key) => (press(key), focused()));
  expect(trail).toEqual(["Month", "Year", "Hour", "Minute"]);
});

test("one press passes each field of a long form, and shows it whole", () => {
  const fields = [];
  const { press } = renderApplet(() => (
    <PlainWindow>
      <For each={[...Array(30).keys()]}>
        {(index) => <DateField ref={(ref) => fields.push(ref)} label={`Day ${index}`} error="Required" />}
      </For>
    </PlainWindow>
  ));
  for (const [key, order] of [
    ["down", fields.slice(1)],
    ["up", fields.slice(0, -1).reverse()],
  ]) {
    for (const field of order) {
      press("right", key);
      const { y, height } = field.screenBounds;
      expect([field.focused, focused(), y >= 0, y + height <= 290]).toEqual([true, "Month", true, true]);
    }
  }
});

test.each([
  [DateField, { value: "2024-03-09" }, '<DateField> got value={"2024-03-09"}'],
  [DateField, { max: new Date(NaN) }, "<DateField> got max={Invalid Date}"],
  [TimeField, { defaultValue: "24:00" }, '<TimeField> got defaultValue="24:00"'],
  [TimeField, { hourCycle: 10 }, "<TimeField> got hourCycle={10}"],
])("a wrong prop is named (%#)", (Field, props, message) => {
  expect(renderField(Field, props).container).toHaveTextContent(message);
});

test.each([
  ["date-field", DateField, new Date(2024, 2, 9)],
  ["time-field", TimeField, "14:30"],
])("the %s looks like its reference", (name, Field, value) =>
  expectReferenceScreens(name, () => (
    <PlainWindow>
      <Field label="Focused" defaultValue={value} />
      <Field label="Empty" error="Required" />
      <Field label="Disabled" disabled defaultValue={value} />
    </PlainWindow>
  )),
);
