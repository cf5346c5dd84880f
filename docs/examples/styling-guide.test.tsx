import "@testing-library/jest-dom/vitest";
import { lightTheme } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Wallet from "./styling-guide.js";

test("the card has a gradient", () => {
  const applet = renderApplet(() => <Wallet />);
  expect(applet.colorAt(16, 90)).not.toBe(applet.colorAt(224, 90));
});

test("the buttons wrap into two lines, and the focused one keeps its fill", () => {
  const applet = renderApplet(() => <Wallet />);
  applet.press("down", "select");
  expect(applet.getByRole("status")).toHaveTextContent("$140");
  expect(applet.colorAt(24, 224)).toBe(lightTheme.colors.accent);
});
