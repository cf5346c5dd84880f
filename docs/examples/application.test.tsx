import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";
import Tally from "./application.js";

test("asks before it exits", async () => {
  const onExit = vi.fn();
  const applet = renderApplet(() => <Tally />, { onExit });
  applet.press("clear");
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Exit Tally?");
  expect(onExit).not.toHaveBeenCalled();
  applet.press("select");
  await applet.settle();
  expect(onExit).toHaveBeenCalledOnce();
});
