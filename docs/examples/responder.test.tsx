import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Rating from "./responder.js";

test("right adds a star, up to five", () => {
  const applet = renderApplet(() => <Rating />);
  applet.press("right", "right", "right");
  expect(applet.getByRole("slider", { name: "Stars" })).toHaveAttribute("aria-valuenow", "5");
});
