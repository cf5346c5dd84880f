import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Review from "./forms-own-control.js";

test("a control of one's own is checked, focused and collected", () => {
  const applet = renderApplet(() => <Review />);
  applet.press("down", "select");
  expect(applet.getByRole("spinbutton")).toHaveAccessibleDescription("Press right to add stars");
  applet.press("right", "right", "down", "select");
  expect(applet.getByRole("alertdialog")).toHaveTextContent("You gave it 2 of 5");
});
