import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Ringer from "./storage-provider.js";

test("settings are kept under the provider's name", async () => {
  const applet = renderApplet(() => <Ringer />);
  applet.press("right");
  await applet.settle();
  applet.restart();
  await applet.settle();
  expect(applet.getByRole("slider", { name: "Volume" })).toHaveAttribute("aria-valuenow", "6");
  expect(await applet.storage.keys("")).toEqual(["@ringer/config/settings"]);
});
