import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Lock from "./pin-field.js";

test("checks the PIN at its last digit", () => {
  const applet = renderApplet(() => <Lock />);
  applet.press("9", "9", "9", "9");
  expect(applet.getByRole("status")).toHaveTextContent("Wrong PIN");
  applet.press("1", "2", "3", "4");
  expect(applet.getByRole("status")).toHaveTextContent("Unlocked");
});
