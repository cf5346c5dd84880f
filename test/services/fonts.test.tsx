import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import thin from "@fontsource/noto-sans/files/noto-sans-latin-100-normal.woff2";
import heavy from "@fontsource/noto-sans/files/noto-sans-latin-900-normal.woff2";
import { Browser, createTheme, Label, lightTheme, loadFont, Responder, ThemeProvider } from "solid-responder";
import { startApplet } from "solid-responder/node";
import { explore, renderApplet } from "solid-responder/testing";
import { describe, expect, onTestFinished, test } from "vitest";

const FILE = "node_modules/@fontsource/noto-sans/files/noto-sans-latin-900-normal.woff2";
/** Of "illicit little lilies" in that file at 16 pixels. Chromium measures the same. */
const HEAVY_WIDTH = 130;

// The canvas keeps its fonts from test to test, so each test has a family of its own.
let families = 0;
const newFamily = () => `Brand ${++families}`;

describe.each([
  ["the test kit", (applet, onError) => renderApplet(applet, { onError })],
  [
    "Node",
    (applet, onError) => {
      const running = startApplet(applet, { clock: "manual", onError });
      onTestFinished(() => running.stop());
      running.png();
    },
  ],
])("in %s", (_, start) => {
  function show(font, props = {}) {
    const errors = [];
    let label;
    start(
      () => (
        <ThemeProvider theme={createTheme({ font })}>
          <Label ref={label} alignSelf="start" children="illicit little lilies" {...props} />
        </ThemeProvider>
      ),
      (error) => errors.push(error.message),
    );
    return { width: label.bounds.width, errors };
  }

  test.each([
    ["an import", heavy],
    ["a path in the project", `/${FILE}`],
    ["Vite's path outside the project", `/@fs${pathToFileURL(FILE).pathname}`],
    ["a URL of the page's origin", `${location.origin}/${FILE}`],
    ["a file URL", pathToFileURL(FILE).href],
    ["a data URL", `data:font/woff2;base64,${readFileSync(FILE, "base64")}`],
  ])("a font is loaded from %s", (_, regular) => {
    const family = newFamily();
    void loadFont(family, { regular });
    expect(show(family)).toEqual({ width: HEAVY_WIDTH, errors: [] });
  });

  test("bold text takes the bold file, and another script takes Noto's", () => {
    const family = newFamily();
    void loadFont(family, { regular: thin, bold: heavy });
    expect(show(family).width).toBeLessThan(show(undefined).width);
    expect(show(family, { bold: true }).width).toBe(HEAVY_WIDTH);
    for (const children of ["Привет", "مرحبا", "नमस्ते"])
      expect(show(family, { children })).toEqual(show(undefined, { children }));
  });

  test("a family that is missing is reported once, and Noto Sans stands in", () => {
    expect(show("Lost, serif").errors).toHaveLength(1);
    expect(show("Lost")).toEqual({
      width: show(undefined).width,
      errors: [expect.stringContaining('The font "Lost" was not found. Call loadFont("Lost"')],
    });
    expect(show("monospace").errors).toEqual([]);
  });

  test.each([
    ["/gone.woff2", "There is no file at"],
    ["/package.json", "/package.json is not a WOFF2, WOFF, TrueType or OpenType file"],
    ["https://fonts.invalid/a.woff2", "Only a local file is read here"],
  ])("the file %s is reported", (regular, message) => {
    const family = newFamily();
    void loadFont(family, { regular });
    expect(show(family).errors).toEqual([
      expect.stringContaining(`"${family}" could not be loaded. ${message}`),
    ]);
  });
});

test("a missing family fails a test, also where it is only drawn", async () => {
  const theme = { ...lightTheme, fontFamily: "Lost" };
  expect(() => renderApplet(() => "Text", { theme })).toThrow('The font "Lost" was not found');
  const draw = ({ graphics }) => graphics.text("Text", 0, 0, { fontFamily: "Lost" });
  expect(() => renderApplet(() => <Responder grow opacity={0.5} onRender={draw} />)).toThrow(
    '"Lost" was not found',
  );
  const { problems } = await explore(() => "Text", { theme });
  expect(problems).toMatchObject([{ message: expect.stringContaining('"Lost" was not found') }]);
});

test("a Browser's code takes any font of fixed width", () => {
  expect(renderApplet(() => <Browser html="<pre>let a</pre>" />).text()).toContain("let a");
});

test.each([
  [["Lora"], "takes a name and files"],
  [["", { regular: heavy }], "takes a name and files"],
  [["Lora", heavy], "takes its options as an object"],
  [["Lora", { bold: heavy }], "got no URL as `regular`"],
  [["Lora", { regular: heavy, black: heavy }], 'has no option "black"'],
])("loadFont refuses %j", (given, message) => expect(() => loadFont(...given)).toThrow(message));
