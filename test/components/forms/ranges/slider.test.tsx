import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { createSignal, ErrorBoundary } from "solid-js";
import { Button, PlainWindow, Slider } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import { stepFrom } from "../../../../components/forms/ranges/range.js";
import { expectReferenceScreens } from "../../../support/reference-screen.js";

function renderSlider(props, options) {
  const onChange = vi.fn();
  const rendered = renderApplet(
    () => (
      <PlainWindow>
        <ErrorBoundary fallback={(error) => error.message}>
          <Slider label="Volume" onChange={onChange} {...props} />
        </ErrorBoundary>
        <Button>Play</Button>
      </PlainWindow>
    ),
    options,
  );
  const now = () => Number(rendered.getByRole("slider", { name: "Volume" }).ariaValueNow);
  return { ...rendered, now, changes: () => onChange.mock.calls.flat() };
}

test("steps without floating-point dust, and stops at its ends", async () => {
  const { changes } = renderSlider({ min: -0.1, max: 0.3, step: 0.1 });
  await userEvent.keyboard("{ArrowLeft}{ArrowRight>6/}");
  expect(changes()).toEqual([0, 0.1, 0.2, 0.3]);
});

test("every stop is the decimal that one would write", () => {
  const cases = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 99 }), fc.nat(8));
  const check = ([first, stride, decimals]) => {
    const written = (steps) => Number(`${first + steps * stride}e-${decimals}`);
    const range = { min: written(0), max: written(30), step: Number(`${stride}e-${decimals}`) };
    for (let stop = 0; stop < 30; stop++) {
      expect(stepFrom(written(stop), 1, range)).toBe(written(stop + 1));
      expect(stepFrom(written(stop + 1), -1, range)).toBe(written(stop));
    }
  };
  fc.assert(fc.property(cases, check), { seed: 1 });
});

test("goes from between two stops to the next, and reaches a max that is no whole step away", () => {
  const { press, changes } = renderSlider({ max: 10, step: 4, defaultValue: 5 });
  press("right", "right", "left", "left");
  expect(changes()).toEqual([8, 10, 8, 4]);
});

test("changes only with `value` when it is controlled, and shows and speaks its format", () => {
  const [value, setValue] = createSignal(3);
  const { press, now, changes, getByRole } = renderSlider({
    get value() {
      return value();
    },
    format: (level) => `${level} dB`,
  });
  press("right");
  expect([now(), changes()]).toEqual([3, [4]]);
  setValue(9);
  expect(getByRole("slider")).toHaveAttribute("aria-valuetext", "9 dB");
  expect(getByRole("slider")).toHaveTextContent("9 dB");
});

test("is mirrored in Arabic", () => {
  const { press, now, colorAt } = renderSlider({ max: 1 }, { locale: "ar" });
  const knobIsAt = (x) => colorAt(x, 39) === "#ffffff";
  expect([knobIsAt(24), knobIsAt(216)]).toEqual([false, true]);
  press("left");
  expect(now()).toBe(1);
  expect([knobIsAt(24), knobIsAt(216)]).toEqual([true, false]);
});

test("lets down leave it", () => {
  const { press, getByRole, changes } = renderSlider({ defaultValue: 5 });
  press("down");
  expect(getByRole("button", { name: "Play" })).toHaveFocus();
  expect(changes()).toEqual([]);
});

test.each([
  [{ value: NaN, min: 2 }, 2],
  [{ value: 500 }, 100],
  [{ value: -Infinity }, 0],
  [{ min: 5, max: 5 }, 5],
])("shows %o as %d", (props, shown) => {
  const { now, pixels } = renderSlider(props);
  pixels();
  expect(now()).toBe(shown);
});

test.each([
  [{ min: 5, max: 1 }, "min={5} and max={1}"],
  [{ max: NaN }, "max={NaN}"],
  [{ step: 0 }, "step={0}"],
])("refuses %o", (props, message) => {
  expect(renderSlider(props).container).toHaveTextContent(`<Slider> got ${message}`);
});

test("looks like its reference", () =>
  expectReferenceScreens("slider", () => (
    <PlainWindow>
      <Slider label="Volume" defaultValue={60} />
      <Slider label="Brightness" defaultValue={100} format={(value) => `${value}%`} />
      <Slider label="Bass" disabled />
    </PlainWindow>
  )));
