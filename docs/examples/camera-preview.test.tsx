import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Viewfinder from "./camera-preview.js";

test("waits for a key, and says why there is no picture", async () => {
  const applet = renderApplet(() => <Viewfinder />);
  expect(applet.getByRole("status")).toHaveTextContent("The camera is paused.");
  applet.press("select");
  await applet.settle();
  expect(applet.getByRole("alert")).toHaveTextContent(/camera/);
});
