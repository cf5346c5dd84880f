import jsQR from "jsqr";
import { createSignal, For } from "solid-js";
import { darkTheme, highContrastTheme, lightTheme, PlainWindow, QrCode, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { greysIn, OLED } from "../../support/one-bit.js";

const LINK = "https://example.com/setup?id=42";
const ZOOM = 3;

function show(props, { width = 240, height = 320, ...options } = {}) {
  const applet = renderApplet(
    () => (
      <TitleWindow title="Code">
        <QrCode {...props} />
      </TitleWindow>
    ),
    { width, height, ...options },
  );
  /** Reads the screen as a camera would, with several of its pixels for each of the screen's. */
  function scan() {
    const screen = new Uint32Array(new Uint8Array(applet.pixels()).buffer);
    const photo = Uint32Array.from({ length: screen.length * ZOOM ** 2 }, (_, at) => {
      const [x, y] = [at % (width * ZOOM), at / (width * ZOOM)];
      return screen[Math.floor(y / ZOOM) * width + Math.floor(x / ZOOM)];
    });
    const bytes = new Uint8ClampedArray(photo.buffer);
    return jsQR(bytes, width * ZOOM, height * ZOOM, { inversionAttempts: "dontInvert" })?.data;
  }
  return { ...applet, scan };
}

test.each([
  ["light", { theme: lightTheme }],
  ["dark", { theme: darkTheme }],
  ["high contrast", { theme: highContrastTheme, width: 128, height: 160 }],
  ["monochrome", OLED],
  ["right-to-left", { locale: "ar" }],
])("a decoder reads it, dark on light, on a %s screen", (_, options) =>
  expect(show({ value: LINK }, options).scan()).toBe(LINK),
);

test.each(["0123456789", "HELLO WORLD", "Grüße, 世界 🙂", "100%\n<b>&", "x".repeat(1500)])(
  "a decoder reads text %# back",
  (value) => expect(show({ value }).scan()).toBe(value),
);

test.each(["L", "M", "Q", "H"])("a decoder reads level %s", (level) =>
  expect(show({ value: LINK, level }).scan()).toBe(LINK),
);

test("half of an emoji becomes the replacement character", () =>
  expect(show({ value: "a🙂".slice(0, 2) }).scan()).toBe("a\ufffd"));

test("modules are whole pixels, inside a margin of four", () => {
  const applet = renderApplet(
    () => (
      <PlainWindow fullscreen padding={0}>
        <QrCode value="Hi" size={63} alignSelf="start" />
      </PlainWindow>
    ),
    OLED,
  );
  const diagonal = Array.from({ length: 16 }, (_, at) => (applet.colorAt(at, at) === "#000000" ? "#" : "."));
  expect(diagonal.join("")).toBe("..........##..##");
  expect(greysIn(applet)).toBe(0);
});

test("a 128×64 window holds 78 bytes, and says so of more", () => {
  const [value, setValue] = createSignal("a".repeat(78));
  const applet = show(
    {
      get value() {
        return value();
      },
    },
    OLED,
  );
  expect(applet.scan()).toBe(value());
  setValue("a".repeat(79));
  expect(applet.getByRole("img", { name: "QR code" })).toHaveAccessibleDescription("No room for the QR code");
  expect(applet).toMatchScreen("qr-code-no-room");
  setValue(LINK);
  expect(applet.scan()).toBe(LINK);
  expect(applet.getByRole("img")).toHaveAccessibleDescription(LINK);
});

test.each([
  [2954, "Too long for a QR code"],
  [5_000_000, "Too long for a QR code"],
  [0, "No code"],
])("for %i letters, it shows and says: %s", (length, message) => {
  const applet = show({ value: "a".repeat(length) });
  expect(applet.getByRole("img")).toHaveAccessibleDescription(message);
  expect(applet.text()).toContain(message);
});

test.each([
  ["colour", { width: 240, height: 160 }],
  ["one-bit", OLED],
])("in %s, a message that does not fit its box gives way to an icon", (name, options) => {
  const applet = renderApplet(
    () => (
      <PlainWindow direction="row" align="start">
        <For each={name === "colour" ? [12, 24, 44, 90] : [10, 24, 60]}>
          {(size) => <QrCode value={"a".repeat(900)} size={size} />}
        </For>
      </PlainWindow>
    ),
    options,
  );
  expect(applet).toMatchScreen(`qr-code-narrow-${name}`);
  for (const code of applet.getAllByRole("img"))
    expect(code).toHaveAccessibleDescription("No room for the QR code");
  expect(applet.text().match(/No/g)).toHaveLength(1);
});
