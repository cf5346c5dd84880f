import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Delivery from "./radio-group.js";

test("arrows only move, and select chooses", () => {
  const applet = renderApplet(() => <Delivery />);
  applet.press("down");
  expect(applet.getByRole("radio", { name: "This week" })).toBeChecked();
  applet.press("select");
  expect(applet.getByRole("radio", { name: "Tomorrow" })).toBeChecked();
});
