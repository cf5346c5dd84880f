import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Taxi from "./time-field.js";

test("digits replace the time", () => {
  const applet = renderApplet(() => <Taxi />);
  applet.press("1", "8", "4", "5");
  expect(applet.getByRole("status")).toHaveTextContent("Be ready at 18:45.");
});
