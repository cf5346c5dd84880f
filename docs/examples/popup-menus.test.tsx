import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Note from "./popup-menus.js";

test("a choice closes the menu", () => {
  const applet = renderApplet(() => <Note />);
  applet.press("soft-left", "select");
  expect(applet.queryByRole("menu")).toBeNull();
  applet.press("soft-left");
  expect(applet.getByRole("menuitemcheckbox", { name: "Bold" })).toBeChecked();
});
