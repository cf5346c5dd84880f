import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import Download from "./progress-bar.js";

test("fills as the download goes on", () => {
  const applet = renderApplet(() => <Download />);
  applet.press("select");
  applet.advance(1000);
  expect(applet.getByRole("progressbar", { name: "City map" })).toHaveAttribute("aria-valuetext", "50%");
});
