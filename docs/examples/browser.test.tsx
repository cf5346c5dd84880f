import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Cookbook from "./browser.js";

test("follows a link", () => {
  const applet = renderApplet(() => <Cookbook />);
  applet.press("down");
  expect(applet.getByRole("link", { name: "Lemon rice" })).toHaveFocus();
  applet.press("select");
  expect(applet.getByRole("heading")).toHaveTextContent("Lemon rice");
});
