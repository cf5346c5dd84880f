import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Water from "./button.js";

test("select presses the focused button", () => {
  const applet = renderApplet(() => <Water />);
  applet.press("select");
  expect(applet.getByRole("status")).toHaveTextContent("4 of 8");
  applet.press("down", "select");
  expect(applet.getByRole("button", { name: "Start again" })).toHaveAttribute("aria-disabled", "true");
});
