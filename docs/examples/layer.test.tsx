import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Parcel from "./layer.js";

test("the sheet opens, and gives focus back", () => {
  const applet = renderApplet(() => <Parcel />);
  applet.press("select");
  expect(applet.getByRole("dialog", { name: "Tracking" })).toHaveTextContent("Out for delivery");
  applet.press("clear");
  expect(applet.getByRole("button", { name: "Track" })).toHaveFocus();
});
