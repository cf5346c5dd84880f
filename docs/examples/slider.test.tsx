import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Sound from "./slider.js";

test("right adds a step", () => {
  const applet = renderApplet(() => <Sound />);
  applet.press("right", "right");
  expect(applet.getByRole("slider", { name: "Volume" })).toHaveAttribute("aria-valuetext", "70%");
});
