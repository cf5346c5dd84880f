import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Connections from "./switch.js";

test("flight mode disables the rest", () => {
  const applet = renderApplet(() => <Connections />);
  applet.press("select");
  expect(applet.getByRole("switch", { name: "Flight mode" })).toBeChecked();
  expect(applet.getByRole("switch", { name: "Roaming" })).toHaveAttribute("aria-disabled", "true");
});
