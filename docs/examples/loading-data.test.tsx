import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import Weather from "./loading-data.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

test("shows a spinner, and then the forecast", async () => {
  const applet = renderApplet(() => <Weather />);
  applet.press("select");
  expect(applet.getByRole("progressbar")).toBeVisible();
  await vi.advanceTimersByTimeAsync(1000);
  expect(applet.getByRole("region", { name: "Accra" })).toHaveTextContent("31° and sunny");
});

test("shows a failure with Retry and Back", async () => {
  const applet = renderApplet(() => <Weather />);
  applet.press("down", "down", "select");
  await vi.advanceTimersByTimeAsync(1000);
  expect(applet.getByRole("alert")).toHaveTextContent("There is no forecast for Lima.");
  expect(applet.getByRole("button", { name: "Retry" })).toHaveFocus();
  applet.press("soft-right");
  expect(applet.getByRole("option", { name: "Lima" })).toHaveFocus();
});
