import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Travel from "./motion-provider.js";

test("a page has focus while it is still sliding in", () => {
  const applet = renderApplet(() => <Travel />);
  applet.press("select");
  expect(applet.getByRole("button", { name: "Weather" })).toHaveFocus();
  expect(applet.pending().frames).toBeGreaterThan(0);
  applet.advance(300);
  expect(applet.pending().frames).toBe(0);
});
