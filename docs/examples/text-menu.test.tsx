import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Messages from "./text-menu.js";

test("digits choose items and open submenus", () => {
  const applet = renderApplet(() => <Messages />);
  applet.press("2");
  expect(applet.getByRole("menuitemcheckbox", { name: "Delivery reports" })).not.toBeChecked();
  applet.press("3", "down", "select");
  expect(applet.getByRole("menuitem", { name: "Sort by" })).toHaveAccessibleDescription("Sender");
});
