import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Forecast from "./tabs.js";

test("right shows the next pane", () => {
  const applet = renderApplet(() => <Forecast />);
  applet.press("right");
  expect(applet.getByRole("tab", { selected: true })).toHaveTextContent("Alerts");
  expect(applet.getByRole("switch", { name: "Storms" })).toHaveFocus();
});
