// The Camera and Breakout of 0.1.0 wrote stored-0.1.0 in Chromium. Never change those files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createMemoryStorage } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";
import { Breakout } from "../../demos/breakout/breakout.js";
import { Camera } from "../../demos/camera/camera.js";
import RECORDS from "./stored-0.1.0/records.json";

const bytesOf = (file) => new Uint8Array(readFileSync(join(import.meta.dirname, "stored-0.1.0", file)));

async function openWithRecords(Demo) {
  const storage = createMemoryStorage();
  const entries = Object.entries(RECORDS).map(([key, value]) => [
    key,
    value.file ? bytesOf(value.file) : value,
  ]);
  await storage.write({ set: Object.fromEntries(entries) });
  const applet = renderApplet(() => <Demo />, { storage });
  await applet.settle();
  return applet;
}

test("Breakout shows the best score that 0.1.0 stored", async () => {
  const applet = await openWithRecords(Breakout);
  expect(applet.getByText("Best 50")).toBeInTheDocument();
});

test("the Camera lists, shows and exports the photo that 0.1.0 stored", async () => {
  const applet = await openWithRecords(Camera);
  applet.press("soft-left");
  await applet.settle();
  expect(applet.getByRole("option")).toHaveTextContent(new Date(1798882896700).toLocaleDateString("en"));

  applet.press("select");
  await applet.settle();
  // Chromium's fake camera films a green background.
  expect(applet.colorAt(60, 160)).toMatch(/^#0.8.0.$/);

  applet.press("select");
  await applet.settle();
  const [saved] = applet.device.saved;
  expect(saved.name).toBe("photo-1798882896700-1pr5ic.jpg");
  expect([...saved.bytes]).toEqual([...bytesOf("photo.jpg")]);
});
