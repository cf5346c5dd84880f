import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Route from "./combobox.js";

test("opens at the current option, and chooses another", () => {
  const applet = renderApplet(() => <Route />);
  applet.press("select");
  expect(applet.getByRole("option", { name: "Lagos" })).toHaveFocus();
  applet.press("down", "select");
  expect(applet.getByRole("combobox", { name: "From" })).toHaveTextContent("Nairobi");
});
