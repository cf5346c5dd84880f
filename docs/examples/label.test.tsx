import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Post from "./label.js";

test("the text is whole in the mirror, however much of it shows", () => {
  const applet = renderApplet(() => <Post />);
  expect(applet.getByRole("article")).toHaveTextContent("the last ferry leaves.");
  expect(applet.text()).not.toContain("leaves.");
  applet.press("select");
  expect(applet.text()).toContain("leaves.");
});
