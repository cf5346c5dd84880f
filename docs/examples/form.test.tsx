import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import SignUp from "./form.js";

test("a submit with errors goes to the first", () => {
  const applet = renderApplet(() => <SignUp />);
  applet.press("down", "down", "select");
  expect(applet.getByLabelText("User name")).toHaveFocus();
  expect(applet.getByLabelText("Email")).toHaveAccessibleDescription("Enter an address with @");
});

test("the server's error shows on its field, until that changes", async () => {
  const applet = renderApplet(() => <SignUp />);
  applet.type("admin");
  applet.press("down");
  applet.type("a@example.com");
  applet.press("down", "select");
  await applet.settle();
  expect(applet.getByLabelText("User name")).toHaveAccessibleDescription("That name is taken");
  applet.type("2");
  applet.press("down", "down", "select");
  await applet.settle();
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Welcome, admin2");
});
