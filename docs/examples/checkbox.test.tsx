import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Order from "./checkbox.js";

test("select checks the box", () => {
  const applet = renderApplet(() => <Order />);
  applet.press("select");
  expect(applet.getByRole("checkbox", { name: /pay in cash/ })).toBeChecked();
  expect(applet).toHaveSoftkeys({ center: "Uncheck" });
});
