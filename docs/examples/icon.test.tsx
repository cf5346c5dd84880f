import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Song from "./icon.js";

test("only the icon with a label is a picture", () => {
  const applet = renderApplet(() => <Song />);
  applet.press("select");
  expect(applet.getByRole("img")).toHaveAccessibleName("Not liked");
});
