import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Log from "./virtual-rows.js";

test("makes rows as they scroll into view", () => {
  const applet = renderApplet(() => <Log />);
  expect(applet.queryByText(/Reading 20:/)).toBeNull();
  applet.press("down", "down", "down");
  expect(applet.queryByText(/Reading 20:/)).not.toBeNull();
});
