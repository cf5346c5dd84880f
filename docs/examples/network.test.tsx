import "@testing-library/jest-dom/vitest";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import App from "./network.js";

test("shows the server's answer, and notices going offline", async () => {
  const applet = renderApplet(() => <App />, { device: { fetch: () => Response.json({ high: "09:30" }) } });
  await applet.settle();
  expect(applet.getByText("High tide at 09:30")).toBeVisible();
  applet.device.online = false;
  expect(applet.getByRole("region", { name: "Tides (offline)" })).toBeVisible();
});

test("says so when the server is silent", async () => {
  const applet = renderApplet(() => <App />, { device: { fetch: () => new Promise(() => {}) } });
  applet.advance(10_000);
  await applet.settle();
  expect(applet.getByRole("alert")).toHaveTextContent("The server did not answer in 10 seconds.");
});
