import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Draft from "./multi-dialog.js";

test("reports the button that was pressed", () => {
  const applet = renderApplet(() => <Draft />);
  applet.press("select", "right");
  expect(applet.getByRole("button", { name: "Discard" })).toHaveFocus();
  applet.press("select");
  expect(applet.getByRole("status")).toHaveTextContent("Discarded.");
});
