import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Balance from "./spinner.js";

test("shows while the applet is busy", () => {
  const applet = renderApplet(() => <Balance />);
  applet.advance(3000);
  expect(applet.queryByRole("progressbar")).toBeNull();
  applet.press("select");
  expect(applet.getByRole("progressbar", { name: "Checking" })).toBeInTheDocument();
});
