import { createSignal, ErrorBoundary } from "solid-js";
import {
  Column,
  contrastOf,
  lightTheme,
  ListBox,
  PlainWindow,
  ProgressBar,
  Row,
  ScrollBar,
  Spinner,
} from "solid-responder";
import { describe, expect, test } from "vitest";
import { expectReferenceScreens } from "../../../support/reference-screen.js";
import { renderRigged } from "../../../support/rigged.js";

const inWindow = (content, options) =>
  renderRigged(
    () => (
      <PlainWindow padding={0}>
        <ErrorBoundary fallback={(error) => error.message}>{content()}</ErrorBoundary>
      </PlainWindow>
    ),
    options,
  );

describe("a progress bar", () => {
  test.each([
    [{ value: 25 }, "25", "25%"],
    [{ value: 99.9 }, "99.9", "99%"],
    [{ value: 120 }, "100", "100%"],
    [{ value: 0, max: 0 }, "0", "0%"],
    [{ value: 2, max: 5, format: (done) => `${done} of 5` }, "2", "2 of 5"],
    [{ value: NaN }, null, null],
    [{}, null, null],
  ])("tells %o", (props, now, text) => {
    const bar = inWindow(() => <ProgressBar label="Copying" {...props} />).getByRole("progressbar", {
      name: "Copying",
    });
    expect([bar.ariaValueNow, bar.ariaValueText]).toEqual([now, text]);
  });

  test.each([
    ["en", [true, false]],
    ["ar", [false, true]],
  ])("fills from the start side in %s", (locale, filled) => {
    const { colorAt } = inWindow(() => <ProgressBar value={25} />, { locale });
    expect([30, 210].map((x) => colorAt(x, 4) === lightTheme.colors.accent)).toEqual(filled);
  });

  test("rests once it has a value", () => {
    const [value, setValue] = createSignal();
    const { pending } = inWindow(() => <ProgressBar value={value()} />);
    expect(pending().timers).toBe(1);
    setValue(10);
    expect(pending().timers).toBe(0);
  });
});

describe.each([
  ["a spinner", Spinner, "Loading"],
  ["an indeterminate progress bar", ProgressBar, "Progress"],
])("%s", (_, Busy, name) => {
  test("repaints only itself, eight times a second", () => {
    let busy;
    const { advance, repainted, getByRole, pixels, freshPixels } = inWindow(() => (
      <Busy ref={busy} margin={20} />
    ));
    expect(getByRole("progressbar", { name })).not.toHaveAttribute("aria-valuenow");
    const first = pixels();
    const painted = [];
    for (let time = 0; time < 500; time += 5) {
      advance(5);
      painted.push(...repainted());
    }
    expect(painted).toEqual(Array(4).fill(busy.screenBounds));
    expect(pixels().equals(first)).toBe(false);
    expect(pixels().equals(freshPixels())).toBe(true);
  });

  test("stops while it is hidden or suspended", () => {
    const [hidden, setHidden] = createSignal(true);
    const { pending, application } = inWindow(() => (
      <Column hidden={hidden()}>
        <Busy />
      </Column>
    ));
    expect(pending().timers).toBe(0);
    setHidden(false);
    expect(pending().timers).toBe(1);
    application.lifecycle.suspend("hidden");
    expect(pending().timers).toBe(0);
  });
});

describe("a scroll bar", () => {
  const isThumb = (color) => color === lightTheme.colors.outline;

  test("follows its offset, as far as the content goes", () => {
    const [offset, setOffset] = createSignal(0);
    const { colorAt, getByRole } = inWindow(() => (
      <ScrollBar height={100} offset={offset()} viewport={50} extent={200} />
    ));
    const thumb = () => [12, 50, 88].map((y) => isThumb(colorAt(3, y)));
    expect(thumb()).toEqual([true, false, false]);
    setOffset(999);
    expect(thumb()).toEqual([false, false, true]);
    expect(getByRole("scrollbar")).toHaveAttribute("aria-valuenow", "150");
  });

  test("starts on the right in Arabic, and keeps a thumb in any extent", () => {
    const { colorAt } = inWindow(() => <ScrollBar orientation="horizontal" viewport={1} extent={1e9} />, {
      locale: "ar",
    });
    expect([8, 232].map((x) => isThumb(colorAt(x, 3)))).toEqual([false, true]);
  });

  test("is blank when all fits", () => {
    const { colorAt } = inWindow(() => <ScrollBar height={100} viewport={50} extent={0} />);
    expect(colorAt(3, 50)).toBe(lightTheme.colors.background);
  });
});

test.each([
  [() => <ProgressBar min={1} max={0} />, "<ProgressBar> got min={1} and max={0}"],
  [() => <Spinner size={-1} />, "<Spinner> got size={-1}"],
  [() => <ScrollBar viewport={1} extent={NaN} />, "<ScrollBar> got extent={NaN}"],
  [() => <ScrollBar orientation="up" viewport={1} extent={2} />, '<ScrollBar> got orientation="up"'],
])("a wrong prop is named (%#)", (content, message) => {
  expect(inWindow(content).container).toHaveTextContent(message);
});

test.each([
  ["progress-bar", () => [<ProgressBar label="Copying" value={40} />, <ProgressBar />]],
  ["spinner", () => [<Spinner />, <Spinner size={48} />]],
  [
    "scroll-bar",
    () => [
      <Row grow justify="end">
        <ScrollBar offset={30} viewport={40} extent={100} />
      </Row>,
      <ScrollBar orientation="horizontal" viewport={40} extent={100} />,
    ],
  ],
])("the %s looks like its reference", (name, content) =>
  expectReferenceScreens(name, () => <PlainWindow>{content()}</PlainWindow>),
);

test("a scroll bar's thumb in a focused row has the colour of the row's text", () => {
  let bar;
  const applet = inWindow(() => (
    <ListBox label="Books" items={["Emma", "Ulysses"]}>
      {(title) => [
        title,
        <ScrollBar ref={(ref) => (bar ??= ref)} orientation="horizontal" viewport={1} extent={3} />,
      ]}
    </ListBox>
  ));
  const { x, y, width } = bar.screenBounds;
  expect(applet.colorAt(x + 10, y + 3)).toBe(lightTheme.colors.onAccent);
  expect(contrastOf(applet.colorAt(x + width - 10, y + 3), lightTheme.colors.onAccent)).toBeGreaterThan(3);
  expect(applet).toMatchScreen("scroll-bar-in-rows");
});
