import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Booking from "./date-field.js";

test("digits fill the segments in turn", () => {
  const applet = renderApplet(() => <Booking />);
  applet.press("down", "5", "1", "8", "2", "0", "3", "0");
  expect(applet.getByRole("status")).toHaveTextContent("Sat May 18 2030");
});
