import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Lights from "./tracer-and-handler.js";

test("the tracer takes one key to every lamp", () => {
  const applet = renderApplet(() => <Lights />);
  applet.press("0");
  expect(applet.getAllByRole("switch", { checked: false })).toHaveLength(3);
});
