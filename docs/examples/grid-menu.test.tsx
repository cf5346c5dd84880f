import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Home from "./grid-menu.js";

test("arrows move and digits choose", () => {
  const applet = renderApplet(() => <Home />);
  applet.press("down");
  expect(applet.getByRole("menuitem", { name: "Files" })).toHaveFocus();
  applet.press("5");
  expect(applet.getByRole("alertdialog")).toHaveTextContent("You chose Maps.");
});
