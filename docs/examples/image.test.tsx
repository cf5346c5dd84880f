import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Photo from "./image.js";

test("the picture loads, and follows its fit", async () => {
  const applet = renderApplet(() => <Photo />);
  await applet.settle();
  expect(applet.getByRole("img", { name: "Sunset over hills" })).not.toHaveAttribute("aria-busy");
  expect(applet.colorAt(120, 50)).toBe("#ffb870");
  applet.press("select");
  expect(applet.colorAt(120, 50)).toBe("#ffffff");
});
