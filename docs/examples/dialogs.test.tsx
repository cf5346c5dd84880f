import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Alarm from "./dialogs.js";

test("sets the snooze in a dialog", () => {
  const applet = renderApplet(() => <Alarm />);
  applet.press("select");
  expect(applet.getByRole("dialog", { name: "Snooze" })).toBeInTheDocument();
  applet.press("right", "select");
  expect(applet.getByRole("button", { name: "Snooze: 15 min" })).toHaveFocus();
});
