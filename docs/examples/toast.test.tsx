import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Shop from "./toast.js";

test("leaves focus alone, and goes by itself", () => {
  const applet = renderApplet(() => <Shop />);
  applet.press("select");
  expect(applet.getByRole("status")).toHaveTextContent("Rice added");
  expect(applet.getByRole("menuitem", { name: "Rice" })).toHaveFocus();
  applet.advance(2500);
  expect(applet.queryByRole("status")).toBeNull();
});
