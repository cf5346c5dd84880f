import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Welcome from "./link.js";

test("down goes to the next link, and select presses it", () => {
  const applet = renderApplet(() => <Welcome />);
  applet.press("down");
  expect(applet.getByRole("link", { name: "privacy policy" })).toHaveFocus();
  applet.press("select");
  expect(applet.getByRole("status")).toHaveTextContent("Opened: the policy");
});
