import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Windows from "./windows.js";

test("a window covers another until clear closes it", () => {
  const applet = renderApplet(() => <Windows />);
  applet.press("select");
  expect(applet.getByRole("region")).toHaveAccessibleName("Seat");
  applet.press("clear");
  expect(applet.getByRole("region")).toHaveAccessibleName("Trip");
});
