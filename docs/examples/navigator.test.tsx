import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Mail from "./navigator.js";

test("comes back to the row that it left", () => {
  const applet = renderApplet(() => <Mail />);
  applet.press("down", "select");
  expect(applet.getByRole("region", { name: "Your ticket" })).toHaveTextContent("bay 3");
  applet.press("clear");
  expect(applet.getByRole("option", { name: "Your ticket" })).toHaveFocus();
});
