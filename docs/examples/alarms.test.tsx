import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import TeaTimer from "./alarms.js";

test("rings even after a restart, and keeps the screen on until then", async () => {
  const applet = renderApplet(() => <TeaTimer />, { platform: "kaios" });
  applet.press("select");
  await applet.settle();
  applet.restart();
  await applet.settle();
  expect(applet.device.keepsScreenOn).toBe(true);
  applet.advance(10_000);
  expect(applet.getByRole("alertdialog")).toHaveTextContent("Your tea is ready.");
  expect(applet.device.keepsScreenOn).toBe(false);
});
