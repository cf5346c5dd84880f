import "@testing-library/jest-dom/vitest";
import { darkTheme, lightTheme } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Display from "./theme-provider.js";

test("a new theme shows at once", () => {
  const applet = renderApplet(() => <Display />);
  expect(applet.colorAt(2, 280)).toBe(darkTheme.colors.background);
  applet.press("select");
  expect(applet.getByRole("radio", { name: "Light" })).toBeChecked();
  expect(applet.colorAt(2, 280)).toBe(lightTheme.colors.background);
});
