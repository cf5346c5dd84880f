import userEvent from "@testing-library/user-event";
import { ar } from "date-fns/locale/ar";
import { de } from "date-fns/locale/de";
import { ja } from "date-fns/locale/ja";
import { createSignal, ErrorBoundary } from "solid-js";
import { Button, Calendar, Label, TitleWindow } from "solid-responder";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expectReferenceScreens } from "../../../support/reference-screen.js";
import { renderRigged } from "../../../support/rigged.js";

const march = (day) => new Date(2024, 2, day);
const focused = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;

function renderCalendar(props, { buttons, ...options } = {}) {
  const onChange = vi.fn();
  let calendar;
  const rendered = renderRigged(
    () => (
      <TitleWindow title="Diary">
        {buttons && <Button>Before</Button>}
        <ErrorBoundary fallback={(error) => error.message}>
          <Calendar ref={calendar} autofocus defaultValue={march(9)} onChange={onChange} {...props} />
        </ErrorBoundary>
        {buttons && <Button>After</Button>}
      </TitleWindow>
    ),
    options,
  );
  const trail = (...keys) => keys.map((key) => (rendered.press(key), focused()));
  return { ...rendered, calendar, trail, changes: () => onChange.mock.calls.flat() };
}

afterEach(() => void vi.useRealTimers());

test("moves by days, weeks and months, across years", () => {
  const { trail, getByRole } = renderCalendar({ defaultValue: new Date(2023, 11, 31), today: march(5) });
  expect(trail("right", "up", "down", "left", "#", "#", "*", "0")).toEqual([
    "Monday, January 1st, 2024",
    "Monday, December 25th, 2023",
    "Monday, January 1st, 2024",
    "Sunday, December 31st, 2023",
    "Wednesday, January 31st, 2024",
    "Thursday, February 29th, 2024",
    "Monday, January 29th, 2024",
    "Tuesday, March 5th, 2024",
  ]);
  expect(getByRole("grid", { name: "March 2024" })).toContainElement(
    getByRole("gridcell", { selected: true, current: "date" }),
  );
});

test("moves only with `value` when it is controlled", () => {
  const [value, setValue] = createSignal(new Date(2024, 2, 9, 15, 30));
  const { trail, changes } = renderCalendar({
    get value() {
      return value();
    },
  });
  expect(trail("right")).toEqual(["Saturday, March 9th, 2024"]);
  expect(changes()).toEqual([march(10)]);
  setValue(new Date(2030, 6, 4));
  expect(focused()).toBe("Thursday, July 4th, 2030");
});

test("selects a day by key or by click", async () => {
  const onSelect = vi.fn();
  const { getByRole, softkeys, press } = renderCalendar({ onSelect }, { buttons: true });
  expect(softkeys()[1]).toBe("Select");
  await userEvent.keyboard("{ArrowDown}{Enter}");
  press("8");
  await userEvent.click(getByRole("gridcell", { name: /March 20th/ }));
  expect(onSelect.mock.calls.flat()).toEqual([march(16), march(20)]);
});

test("is left with select, 2 or 8, and entered on its day", () => {
  const { trail, changes } = renderCalendar({}, { buttons: true });
  const day = "Saturday, March 9th, 2024";
  expect(trail("select", "up", "2", "down", "8")).toEqual(["After", day, "Before", day, "After"]);
  expect(changes()).toEqual([]);
});

test("keeps its day when there is nowhere to leave for", () => {
  const { trail, changes } = renderCalendar({});
  expect(new Set(trail("select", "2", "8"))).toEqual(new Set(["Saturday, March 9th, 2024"]));
  expect(changes()).toEqual([]);
});

test("stays within min and max, and up and down leave at a limit", () => {
  const { press, trail, changes, getByRole } = renderCalendar(
    { min: new Date(2024, 2, 5, 18), max: march(12) },
    { buttons: true },
  );
  press("*", "left", "down", "right", "#");
  expect(changes()).toEqual([march(5), march(12)]);
  expect(getByRole("gridcell", { name: /March 13th/ })).toHaveAttribute("aria-disabled", "true");
  expect(trail("down")).toEqual(["After"]);
});

test("turns to a month in which the cell that had focus is disabled", () => {
  const { trail, changes } = renderCalendar({ defaultValue: march(31), max: new Date(2024, 3, 3) });
  expect(trail("right")).toEqual(["Monday, April 1st, 2024"]);
  expect(changes()).toHaveLength(1);
});

test("follows its marks", () => {
  const [busy, setBusy] = createSignal(3);
  const { getByRole } = renderCalendar({ marked: (day) => +day === +march(busy()) });
  setBusy(14);
  expect(getByRole("gridcell", { name: /March 14th/ })).toHaveAccessibleDescription("Marked");
  expect(getByRole("gridcell", { name: /March 3rd/ })).not.toHaveAccessibleDescription();
});

test("moves today at midnight, and after a suspension", () => {
  vi.setSystemTime(new Date(2024, 2, 20, 23, 59));
  const { getByRole, advance, application } = renderCalendar({});
  vi.setSystemTime(march(21));
  advance(60_000);
  expect(getByRole("gridcell", { current: "date" })).toHaveAccessibleName(/March 21st/);
  application.lifecycle.suspend("hidden");
  vi.setSystemTime(march(25));
  application.lifecycle.resume("hidden");
  expect(getByRole("gridcell", { current: "date" })).toHaveAccessibleName(/March 25th/);
});

test.each([
  [undefined, {}, "March 2024", "Sunday"],
  [{ lang: "de", dateLocale: de }, {}, "März 2024", "Montag"],
  [{ lang: "ja", dateLocale: ja }, { weekStartsOn: 1 }, "2024年3月", "月曜日"],
])("takes its title and first weekday from the locale or a prop (%#)", (locale, props, title, weekday) => {
  const { getByRole, getAllByRole } = renderCalendar(props, { locale });
  expect(getByRole("grid")).toHaveAccessibleName(title);
  expect(getAllByRole("columnheader")[0]).toHaveAccessibleName(weekday);
});

test("goes forward with left in Arabic", () => {
  const { press, changes } = renderCalendar({}, { locale: { lang: "ar", dateLocale: ar } });
  press("left");
  expect(changes()).toEqual([march(10)]);
});

test("repaints two cells for a move", () => {
  const { press, repainted, pixels, freshPixels } = renderCalendar({});
  repainted();
  press("right");
  expect(repainted().map(({ width, height }) => [width, height])).toEqual([
    [32, 21],
    [32, 21],
  ]);
  press("#", "down");
  expect(pixels().equals(freshPixels())).toBe(true);
});

test.each([
  [240, 320, 290 - 2 * 34 - 16],
  [320, 240, 210],
  [128, 160, 141],
])("fits %d by %d", (width, height, foot) => {
  const bounds = renderCalendar({}, { width, height }).calendar.screenBounds;
  expect(bounds.y + bounds.height).toBeLessThanOrEqual(foot);
  expect(bounds.x + bounds.width).toBeLessThan(width);
});

test("shows all of itself when it is entered", () => {
  let page, calendar;
  const { press } = renderRigged(() => (
    <TitleWindow ref={page}>
      <Label height={200}>Pick a day</Label>
      <Calendar ref={calendar} defaultValue={march(1)} />
      <Button>After</Button>
      <Label height={400}>Terms</Label>
    </TitleWindow>
  ));
  press("8");
  page.scrollTo({ y: 300 });
  calendar.focus();
  expect(calendar.screenBounds.y).toBeGreaterThanOrEqual(36);
});

test.each([
  [{ value: new Date(NaN) }, "value={Invalid Date}"],
  [{ min: "2024-03-01" }, 'min={"2024-03-01"}'],
  [{ min: march(9), max: march(1) }, "a min after its max"],
  [{ weekStartsOn: 7 }, "weekStartsOn={7}"],
])("refuses %o", (props, message) => {
  expect(renderCalendar(props).container).toHaveTextContent(`<Calendar> got ${message}`);
});

test("refuses a value that turns invalid later", () => {
  const [value, setValue] = createSignal(march(9));
  const { container } = renderCalendar({
    get value() {
      return value();
    },
  });
  setValue(new Date(NaN));
  expect(container).toHaveTextContent("<Calendar> got value={Invalid Date}");
});

describe("where summer time begins", () => {
  afterEach(() => void vi.unstubAllEnvs());

  test("at two in New York, no day is skipped or repeated", () => {
    vi.stubEnv("TZ", "America/New_York");
    const { trail, changes } = renderCalendar({});
    expect(trail("right", "right")).toEqual(["Sunday, March 10th, 2024", "Monday, March 11th, 2024"]);
    expect(changes().map((day) => day.toISOString())).toEqual([
      "2024-03-10T05:00:00.000Z",
      "2024-03-11T04:00:00.000Z",
    ]);
  });

  test("at midnight in Havana, only that day starts at one", () => {
    vi.stubEnv("TZ", "America/Havana");
    const { press, changes, getAllByRole } = renderCalendar({ max: march(11) });
    press("right", "right", "left", "left");
    expect(changes().map((day) => [day.getDate(), day.getHours()])).toEqual([
      [10, 1],
      [11, 0],
      [10, 1],
      [9, 0],
    ]);
    expect(new Set(getAllByRole("gridcell").map((cell) => cell.ariaLabel)).size).toBe(42);
  });

  const ownOffset = march(9).getTimezoneOffset();
  test("the machine's own zone is back afterwards", () => {
    expect(march(9).getTimezoneOffset()).toBe(ownOffset);
  });
});

test("looks like its reference", () =>
  expectReferenceScreens("calendar", () => (
    <TitleWindow title="Diary">
      <Calendar
        defaultValue={march(14)}
        today={march(5)}
        max={march(28)}
        marked={(day) => day.getDate() % 7 === 0}
      />
    </TitleWindow>
  )));
