import fc from "fast-check";
import { Button, channelsOf, createTheme, FONT_FAMILY } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";
import { hexOf, shadeOf } from "../../../components/themes/shades.js";
import { contrast, SHAPE_PAIRS, TEXT_PAIRS } from "./contrast.js";

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255));
const hex = fc.tuple(byte, byte, byte).map((bytes) => `#${Buffer.from(bytes).toString("hex")}`);
const EXTREMES = ["#ffff00", "#ffffff", "#000000", "#808080", "#0000ff", "#00ffff", "#ff0000", "#000001"];
const shade = (color) => shadeOf(channelsOf(color));

test("shades are OKLCH's", () => {
  const { lightness, chroma, hue } = shade("#ff0000");
  expect([lightness, chroma, (hue * 180) / Math.PI].map((value) => value.toFixed(2))).toEqual([
    "0.63",
    "0.26",
    "29.23",
  ]);
  expect(hexOf(shade("#1f5fe0"))).toBe("#1f5fe0");
});

describe.each([false, true])("with dark: %s, any accent", (dark) => {
  const always = (check) =>
    fc.assert(
      fc.property(hex, (accent) => void check(createTheme({ accent, dark }).colors, accent)),
      { seed: 20, numRuns: 200, examples: EXTREMES.map((accent) => [accent]) },
    );

  test("gives text at 4.5:1 and outlines at 3:1", () =>
    always((colors) => {
      const below = (pairs, ratio) =>
        pairs.filter(([ink, ground]) => contrast(colors[ink], colors[ground]) < ratio);
      expect([...below(TEXT_PAIRS, 4.5), ...below(SHAPE_PAIRS, 3)]).toEqual([]);
    }));

  test("is kept if it can be read, and else moves only until it can", () =>
    always((colors, accent) => {
      const least = (color) =>
        Math.min(
          ...["background", "surface", "field", "control"].map((ground) => contrast(color, colors[ground])),
        );
      if (least(accent) >= 4.5) expect(colors.accent).toBe(accent);
      else expect(least(colors.accent)).toBeLessThan(4.6);
    }));

  test("keeps its hue", () =>
    always((colors, accent) => {
      const [given, made] = [shade(accent), shade(colors.accent)];
      const sideways = 2 * made.chroma * Math.abs(Math.sin((given.hue - made.hue) / 2));
      expect(sideways).toBeLessThan(0.004);
      expect(made.chroma).toBeGreaterThan(given.chroma * 0.45 - 0.004);
    }));

  test("differs from the pressed colour and from the title bar", () =>
    always((colors) => {
      expect(contrast(colors.accent, colors.pressed)).toBeGreaterThan(1.3);
      expect(contrast(colors.accent, colors.titleBar)).toBeGreaterThan(1.3);
    }));
});

test("a bright brand keeps its own colour in the title bar", () => {
  expect(createTheme({ accent: " #FC0" }).colors.titleBar).toBe("#ffcc00");
});

test("the radius and the styles of components reach the screen", () => {
  const theme = createTheme({
    radius: 0,
    components: { Button: { focusedStyle: { background: "#102030" } } },
  });
  expect(renderApplet(() => <Button>Go</Button>, { theme }).colorAt(0, 0)).toBe("#102030");
});

test.each([
  ["Exo 2", '"Exo 2"'],
  ["'Lora', serif", '"Lora", serif'],
])("the font %s stands before the Noto fonts", (font, families) => {
  expect(createTheme({ font }).fontFamily).toBe(`${families}, ${FONT_FAMILY}`);
});

test.each([
  [{ accent: "teal" }, 'got accent: "teal". Give an opaque colour in hex or rgb()'],
  [{ accent: "0b6e3d" }, 'got accent: "0b6e3d"'],
  [{ accent: "#0b6e3d80" }, "Give an opaque colour"],
  [{ accent: "rgb(300, 0, 0)" }, "got accent"],
  [{ accent: null }, "got accent: null"],
  [{ font: "" }, "Give the name of a font family"],
  [{ radius: "8px" }, 'got radius: "8px"'],
  [{ color: "#fff" }, 'has no option "color"'],
  ["#fff", "takes its options as an object"],
])("%j is refused", (options, message) => expect(() => createTheme(options)).toThrow(message));
