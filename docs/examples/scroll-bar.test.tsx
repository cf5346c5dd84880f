import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Recipe from "./scroll-bar.js";

test("follows the step", () => {
  const applet = renderApplet(() => <Recipe />);
  applet.press("down", "down");
  expect(applet.getByRole("scrollbar")).toHaveAttribute("aria-valuenow", "2");
});
