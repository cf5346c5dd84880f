import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Diary from "./calendar.js";

test("arrows move by days, and # by months", () => {
  const applet = renderApplet(() => <Diary />);
  applet.press("right", "right", "right");
  expect(applet.getByRole("status")).toHaveTextContent("Market");
  applet.press("#");
  expect(applet.getByRole("grid", { name: "June 2030" })).toBeInTheDocument();
});
