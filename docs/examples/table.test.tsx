import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import League from "./table.js";

test("focus moves by the row", () => {
  const applet = renderApplet(() => <League />);
  applet.press("down");
  expect(applet.getByRole("row", { name: /Old Town/ })).toHaveFocus();
});
