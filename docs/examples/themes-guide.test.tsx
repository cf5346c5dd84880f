import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Brands from "./themes-guide.js";

test("a bright brand shows in the title bar", () => {
  const applet = renderApplet(() => <Brands />);
  applet.press("down", "select");
  expect(applet.colorAt(2, 2)).toBe("#ffcc00");
});
