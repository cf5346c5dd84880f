import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Basket from "./row-and-column.js";

test("right moves along a row", () => {
  const applet = renderApplet(() => <Basket />);
  applet.press("right", "select");
  expect(applet.getByRole("button", { name: "Fewer" })).toHaveFocus();
  expect(applet.getByRole("status")).toHaveTextContent("$3");
});
