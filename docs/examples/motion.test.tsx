import { lightTheme } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Roaming from "./motion.js";

test("the notice is gone at once, while its picture fades", () => {
  const applet = renderApplet(() => <Roaming />);
  applet.press("select");
  applet.advance(200);
  applet.press("select");
  expect(applet.queryByRole("status")).toBeNull();
  expect(applet.colorAt(12, 110)).toBe(lightTheme.colors.control);
  applet.advance(200);
  expect(applet.colorAt(12, 110)).toBe(lightTheme.colors.background);
});
