import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import App from "./app";

test("counts, and still knows the count after a restart", async () => {
  const applet = renderApplet(() => <App />);
  applet.press("select", "select");
  await applet.settle();
  applet.restart();
  await applet.settle();
  expect(applet.getByRole("status")).toHaveTextContent("2");
});

test("on KaiOS, the right softkey resets the count", async () => {
  const applet = renderApplet(() => <App />, { platform: "kaios" });
  expect(applet).toHaveSoftkeys({ right: "Reset" });
  applet.press("select", "soft-right", "left", "select");
  await applet.settle();
  expect(applet.getByRole("status")).toHaveTextContent("0");
});
