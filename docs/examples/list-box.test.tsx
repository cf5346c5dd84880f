import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Orders from "./list-box.js";

test("renders only what is in view, and reports a choice", () => {
  const applet = renderApplet(() => <Orders />);
  expect(applet.getAllByRole("option").length).toBeLessThan(10);
  applet.press("down", "select");
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Order 2 is on its way.");
});
