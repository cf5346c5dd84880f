import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import ScreenInfo from "./screen.js";

test("hands its size and keys to the applet", () => {
  const applet = renderApplet(() => <ScreenInfo />, { width: 320, height: 240 });
  expect(applet.getByRole("application")).toHaveTextContent("320 × 240");
  applet.press("5");
  expect(applet.getByRole("status")).toHaveTextContent("Last key: 5");
});
