import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Terms from "./plain-pane.js";

test("the pane scrolls before focus leaves it", () => {
  const applet = renderApplet(() => <Terms />);
  applet.press("down");
  expect(applet.getByRole("group", { name: "Terms" })).toHaveFocus();
  applet.press("down", "down");
  expect(applet.getByRole("button", { name: "Accept" })).toHaveFocus();
});
