import { createMemoryStorage, StorageError } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { describe, expect, test } from "vitest";
import { Dashboard } from "../../demos/dashboard/dashboard.js";
import { greysIn } from "../support/one-bit.js";

const OLED = { width: 128, height: 64, navigation: "linear" };
const TOUCH_SCREEN = { width: 320, height: 240 };

async function start(options) {
  const applet = renderApplet(() => <Dashboard />, options);
  await applet.settle();
  const water = () => Number(applet.getByRole("meter", { name: "Water" }).getAttribute("aria-valuenow"));
  return { ...applet, water };
}

describe("on 128×64, by encoder", () => {
  test("every page is in one bit, and has a way back", async () => {
    const applet = await start(OLED);
    expect(greysIn(applet)).toBe(0);
    expect(applet).toMatchScreen("dashboard-oled-home");
    for (const name of ["History", "Burner", "Share", "Settings"]) {
      expect(applet.getByRole("menuitem", { name })).toHaveFocus();
      applet.press("select");
      expect(greysIn(applet)).toBe(0);
      expect(applet).toMatchScreen(`dashboard-oled-${name.toLowerCase()}`);
      applet.hold("select");
      applet.press("select", "down");
    }
  });

  test("the settings can all be changed, act on the boiler, and survive a restart", async () => {
    const applet = await start(OLED);
    applet.press("up", "select");
    applet.press("select", ...Array(5).fill("down"), "select");
    applet.press("down", "down", "select", "down", "select");
    applet.hold("select");
    applet.press("select");
    applet.advance(120_000);
    expect(Math.abs(applet.water() - 85)).toBeLessThan(5);
    expect(applet.getByRole("meter")).toHaveAttribute("aria-valuetext", expect.stringContaining("Too hot"));

    await applet.settle();
    applet.restart();
    await applet.settle();
    expect(applet.getByRole("region", { name: "Simulated Boilera" })).toBeInTheDocument();
  });
});

describe("on 320×240, by touch", () => {
  test("every page opens with a tap, and closes with another", async () => {
    const applet = await start(TOUCH_SCREEN);
    expect(applet).toMatchScreen("dashboard-touch-home");
    for (const name of ["History", "Burner", "Share", "Settings"]) {
      applet.tap(applet.getByRole("menuitem", { name }));
      expect(applet).toMatchScreen(`dashboard-touch-${name.toLowerCase()}`);
      applet.tap(applet.getByRole("button", { name: "Back" }));
    }
  });

  test("a drag sets the target, and with the heating off the water cools", async () => {
    const applet = await start(TOUCH_SCREEN);
    applet.tap(applet.getByRole("menuitem", { name: "Settings" }));
    const slider = applet.getByRole("slider", { name: "Target" });
    applet.drag(slider, { x: 0, y: 75 });
    expect(slider).toHaveAttribute("aria-valuetext", "30°");
    applet.tap(applet.getByRole("switch", { name: "Heating" }));
    applet.tap(applet.getByRole("button", { name: "Back" }));
    applet.advance(300_000);
    expect(applet.water()).toBeLessThan(20);
  });
});

test("the readings depend on the applet's clock alone, and each repaints only the dial", async () => {
  const [one, other] = [await start(OLED), await start(OLED)];
  const first = one.water();
  one.repainted();
  one.advance(7000);
  other.advance(7000);
  expect(one.water()).not.toBe(first);
  expect(one.pixels().equals(other.pixels())).toBe(true);
  const isInLeftHalf = ({ x, y, width }) => x + width <= 64 && y >= 10;
  expect(new Set(one.repainted().map(isInLeftHalf))).toEqual(new Set([true]));
});

test("with storage full, a change still applies, and a toast says that it is not saved", async () => {
  const write = () => Promise.reject(new StorageError("full", "Storage is full."));
  const applet = await start({ ...TOUCH_SCREEN, storage: { ...createMemoryStorage(), write } });
  applet.tap(applet.getByRole("menuitem", { name: "Settings" }));
  applet.tap(applet.getByRole("switch", { name: "Heating" }));
  await applet.settle();
  expect(applet.getByRole("status")).toHaveTextContent("Settings not saved");
  expect(applet.getByRole("switch", { name: "Heating" })).not.toBeChecked();
});
