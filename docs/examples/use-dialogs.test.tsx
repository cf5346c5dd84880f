import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Playlist from "./use-dialogs.js";

test("asks for a name, then for consent", async () => {
  const applet = renderApplet(() => <Playlist />);
  applet.press("select");
  applet.type("Gym");
  applet.press("select");
  await applet.settle();
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Rename to Gym?");
  applet.press("select");
  await applet.settle();
  expect(applet.getByRole("status")).toHaveTextContent("Gym");
});
