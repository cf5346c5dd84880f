import "@testing-library/jest-dom/vitest";
import { arabic } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Language from "./locale-provider.js";

test("the toolkit's words follow the locale", () => {
  const applet = renderApplet(() => <Language />);
  applet.press("down", "select");
  expect(applet.getByRole("radio", { name: "Arabic" })).toBeChecked();
  applet.press("up");
  expect(applet).toHaveSoftkeys({ center: arabic.words?.select });
});
