import { createSignal, Show } from "solid-js";
import {
  Button,
  classicTheme,
  darkTheme,
  highContrastTheme,
  Label,
  lightTheme,
  LocaleProvider,
  MessageDialog,
  Row,
  ThemeProvider,
  TitleWindow,
} from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";
import { contrast, SHAPE_PAIRS, TEXT_PAIRS } from "./contrast.js";

test("the ratio is WCAG's", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#777777", "#ffffff")).toBeCloseTo(4.48, 2);
});

describe.each([
  ["light", lightTheme, 4.5],
  ["dark", darkTheme, 4.5],
  ["classic", classicTheme, 4.5],
  ["high contrast", highContrastTheme, 7],
])("the %s theme", (_, { colors }, least) => {
  const below = (pairs, ratio) =>
    pairs.filter(([ink, ground]) => contrast(colors[ink], colors[ground]) < ratio);
  test(`has text at ${least}:1 or more`, () => expect(below(TEXT_PAIRS, least)).toEqual([]));
  test("has outlines at 3:1 or more", () => expect(below(SHAPE_PAIRS, 3)).toEqual([]));
});

const Sample = () => (
  <TitleWindow title="Title">
    <Row gap={4}>
      Bare text<Button>Go</Button>
    </Row>
    <MessageDialog icon="info">
      Hello <Label bold>you</Label>
    </MessageDialog>
  </TitleWindow>
);

test("switching theme, text size and language live gives the picture that starting so would", () => {
  const [look, setLook] = createSignal({});
  const live = renderApplet(() => (
    <ThemeProvider theme={look().theme} largeText={look().largeText}>
      <LocaleProvider locale={look().locale}>
        <Sample />
      </LocaleProvider>
    </ThemeProvider>
  ));
  const seen = new Set();
  for (const next of [
    { theme: darkTheme },
    { theme: classicTheme, largeText: true },
    { locale: { lang: "ar", words: { ok: "حسنًا", select: "اختيار" } } },
    {},
  ]) {
    setLook(next);
    expect(live.pixels().equals(renderApplet(() => <Sample />, next).pixels())).toBe(true);
    seen.add(live.pixels().toString("base64"));
  }
  expect(seen.size).toBe(4);
});

test("a provider directly in the Screen also colours what no window covers, until it goes", () => {
  const [dark, setDark] = createSignal(true);
  const { colorAt } = renderApplet(() => (
    <Show when={dark()}>
      <ThemeProvider theme={darkTheme}>Text</ThemeProvider>
    </Show>
  ));
  expect(colorAt(100, 200)).toBe(darkTheme.colors.background);
  setDark(false);
  expect(colorAt(100, 200)).toBe(lightTheme.colors.background);
});

test("the softkey bar takes the theme of the front layer", () => {
  const { colorAt } = renderApplet(() => (
    <TitleWindow>
      <ThemeProvider theme={darkTheme}>
        <TitleWindow />
      </ThemeProvider>
    </TitleWindow>
  ));
  expect(colorAt(2, 318)).toBe(darkTheme.colors.softkeyBar);
});

test("in Arabic a row begins at the right, and the mirror says so", () => {
  let first;
  const { getByText } = renderApplet(
    () => (
      <Row>
        <Button ref={first} width={50}>
          A
        </Button>
      </Row>
    ),
    { locale: "ar-EG" },
  );
  expect(first.bounds.x).toBe(190);
  expect(getByText("A").closest("[lang=ar-EG]")).toHaveAttribute("dir", "rtl");
});

test("a theme or a locale that is none is refused", () => {
  expect(() => renderApplet(() => <ThemeProvider theme="dark" />)).toThrow(
    '<ThemeProvider> got theme="dark". Give a theme object',
  );
  expect(() => renderApplet(() => <LocaleProvider locale={{ code: "de" }} />)).toThrow(
    "<LocaleProvider> got a locale without `lang`",
  );
});
