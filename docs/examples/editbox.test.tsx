import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import SendMoney from "./editbox.js";

test("takes a name by multi-tap, and a number", () => {
  const applet = renderApplet(() => <SendMoney />);
  applet.type("Ada", { by: "multi-tap" });
  applet.press("down", "2", "5");
  expect(applet.getByRole("textbox", { name: "To" })).toHaveValue("Ada");
  applet.press("down", "select");
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Sent $25 to Ada.");
});
