import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Membership from "./forms-guide.js";

test("each submit goes to the next field that needs the user", () => {
  const applet = renderApplet(() => <Membership />);
  const join = () => applet.press("soft-left");
  applet.type("Ada");
  join();
  applet.press("1", "2", "1", "0", "1", "9", "8", "5");
  join();
  applet.type("5550100");
  join();
  applet.type("Mill Lane");
  join();
  expect(applet.getByRole("combobox", { name: "Branch" })).toHaveFocus();
  applet.press("select", "select");
  join();
  applet.press("1", "2", "3", "4");
  join();
  expect(applet.getByLabelText("PIN again")).toHaveAccessibleDescription("The PINs differ");
  applet.press("1", "2", "3", "4");
  join();
  expect(applet.getByRole("checkbox")).toHaveAccessibleDescription("Agree to the rules to join");
  applet.press("select");
  join();
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Welcome, Ada");
});

test("leaving with changes asks first", () => {
  const applet = renderApplet(() => <Membership />);
  applet.type("Ada");
  applet.press("down", "clear");
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Discard your changes?");
});
