import { createSignal } from "solid-js";
import {
  Column,
  darkTheme,
  Label,
  lightTheme,
  Responder,
  ThemeProvider,
  useTextMeasure,
} from "solid-responder";
import { expect, test } from "vitest";
import { renderRigged } from "../../support/rigged.js";

const STYLES = {
  background: "#000001",
  selectedStyle: { background: "#000002" },
  focusedStyle: { background: "#000003" },
  pressedStyle: { background: "#000004" },
  disabledStyle: { background: "#000005" },
};

test.each([
  ["a control", (props) => <Responder focusable height={20} {...STYLES} {...props} />],
  [
    "a box inside a control",
    (props) => (
      <Responder focusable {...props}>
        <Responder height={20} {...STYLES} />
      </Responder>
    ),
  ],
])("%s shows the last of its states", (_, Control) => {
  const [state, setState] = createSignal({});
  const { colorAt, press, keyDown, keyUp } = renderRigged(() => [
    <Control selected={state().selected} disabled={state().disabled} />,
    <Responder focusable autofocus height={20} />,
  ]);
  const acts = [
    () => {},
    () => setState({ selected: true }),
    () => press("up"),
    () => keyDown("select"),
    () => keyUp("select"),
    () => setState({ selected: true, disabled: true }),
    () => setState({}),
  ];
  expect(acts.map((act) => (act(), colorAt(5, 5).slice(-1))).join("")).toBe("1234351");
});

test("a container shows focus that is inside it, and a control's neighbour does not", () => {
  const { colorAt, press } = renderRigged(() => [
    <Column {...STYLES} padding={{ top: 10 }}>
      <Responder height={10} {...STYLES} />
      <Responder focusable height={10} />
    </Column>,
    <Responder focusable height={10} />,
  ]);
  expect([colorAt(5, 5), colorAt(5, 15)]).toEqual(["#000003", "#000001"]);
  press("down");
  expect(colorAt(5, 5)).toBe("#000001");
});

test("text and spans take the colour of their state, as a full repaint does", () => {
  const [hasStyle, setHasStyle] = createSignal(true);
  const red = { color: "#ff0000" };
  const { press, pixels, freshPixels } = renderRigged(() => [
    <Responder focusable>
      <Label>
        Plain <Label focusedStyle={hasStyle() ? red : undefined}>span</Label>
      </Label>
    </Responder>,
    <Responder focusable focusedStyle={red}>
      Bare
    </Responder>,
  ]);
  const pictures = [() => {}, () => press("down"), () => press("up"), () => setHasStyle(false)].map((act) => {
    act();
    const picture = pixels();
    expect(picture.equals(freshPixels())).toBe(true);
    return picture.toString("base64");
  });
  expect(new Set(pictures).size).toBe(3);
});

test("a colour's name follows the theme in force", () => {
  const [theme, setTheme] = createSignal(lightTheme);
  const { colorAt } = renderRigged(() => (
    <ThemeProvider theme={theme()}>
      <Responder height={10} background="accent" />
      <Responder height={10} onRender={({ graphics }) => graphics.rect(0, 0, 9, 9, { fill: "danger" })} />
    </ThemeProvider>
  ));
  for (const each of [lightTheme, darkTheme]) {
    setTheme(each);
    expect([colorAt(5, 5), colorAt(5, 15)]).toEqual([each.colors.accent, each.colors.danger]);
  }
});

test("useTextMeasure gives the width that a Label takes, in the font that it inherits", () => {
  const [size, setSize] = createSignal(12);
  let label, measure;
  const Measure = () => void (measure = useTextMeasure());
  renderRigged(() => (
    <Column fontSize={size()} bold align="start">
      <Label ref={label}>Wide words</Label>
      <Measure />
    </Column>
  ));
  for (const each of [12, 20]) {
    setSize(each);
    expect([measure().font.size, Math.ceil(measure().width("Wide words"))]).toEqual([
      each,
      label.bounds.width,
    ]);
  }
  expect(measure().width("Wide words", { bold: false })).toBeLessThan(label.bounds.width - 1);
});
