import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Stopwatch from "./softkey.js";

test("the bar shows what the keys do", () => {
  const applet = renderApplet(() => <Stopwatch />);
  expect(applet).toHaveSoftkeys(["", "Start", ""]);
  applet.press("select");
  applet.advance(3000);
  expect(applet).toHaveSoftkeys(["Reset", "Stop", ""]);
  applet.press("soft-left");
  expect(applet.getByRole("timer")).toHaveTextContent("0 s");
});
