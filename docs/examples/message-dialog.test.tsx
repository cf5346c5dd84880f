import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import TopUp from "./message-dialog.js";

test("shows the message until OK is pressed", () => {
  const applet = renderApplet(() => <TopUp />);
  applet.press("select");
  expect(applet.getByRole("alertdialog", { name: "Topped up" })).toHaveTextContent("1 GB more");
  applet.press("select");
  expect(applet.queryByRole("alertdialog")).toBeNull();
});
