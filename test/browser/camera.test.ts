import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { canvasPackage } from "../../src/testing/canvas.js";
import { axeViolations } from "./support/axe.js";
import { setVisibility, useBrowser } from "./support/pages.js";
import { colorAt, readPixels } from "./support/pixels.js";

const FAKE_DEVICE = "--use-fake-device-for-media-stream";
const FAKE_PROMPT = "--use-fake-ui-for-media-stream";

const live = (page) => page.getByRole("button", { name: "Shoot" }).waitFor();
const trackStates = (page) => page.evaluate(() => window.tracks.map((track) => track.readyState));
/** The rows above the readings, which would differ by themselves. */
const picture = async (page) => (await readPixels(page)).data.toString("base64", 0, 240 * 240 * 4);
const green = async (page) => parseInt(colorAt(await readPixels(page), 3, 240).slice(3, 5), 16);

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

describe("with a camera", () => {
  const { openFixture } = useBrowser([FAKE_DEVICE, FAKE_PROMPT]);
  async function open(fixture = "camera") {
    const page = await openFixture(fixture);
    await live(page);
    return page;
  }

  test("the preview moves", async () => {
    const page = await open();
    const seen = new Set();
    await expect.poll(async () => seen.add(await picture(page)).size).toBeGreaterThan(3);
    expect(await axeViolations(page)).toEqual([]);
  });

  test("software zoom and brightness change the pixels of a still picture", async () => {
    const page = await open("camera&software");
    await page.evaluate(() => window.freeze());
    let still;
    await expect.poll(async () => still === (still = await picture(page)), { interval: 300 }).toBe(true);
    const level = await green(page);
    await press(page, "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft");
    expect(Math.abs((await green(page)) - level / 2)).toBeLessThan(2);
    await press(page, ...Array(6).fill("ArrowRight"));
    expect(Math.abs((await green(page)) - level * Math.SQRT2)).toBeLessThan(2);
    await press(page, "ArrowLeft", "ArrowLeft", "ArrowUp");
    expect((await picture(page)) === still).toBe(false);
    await press(page, "ArrowDown");
    expect((await picture(page)) === still).toBe(true);
  });

  test("the device zooms, where it offers to", async () => {
    const page = await open();
    // The fake prompt does not grant zoom, and Playwright has no name for that permission.
    const { targetInfo } = await (await page.context().newCDPSession(page)).send("Target.getTargetInfo");
    const session = await page.context().browser().newBrowserCDPSession();
    await session.send("Browser.grantPermissions", {
      permissions: ["videoCapture", "cameraPanTiltZoom"],
      browserContextId: targetInfo.browserContextId,
    });
    await page.reload();
    await live(page);
    await press(page, "ArrowUp", "ArrowUp");
    await expect.poll(() => page.evaluate(() => window.tracks[0].getSettings().zoom)).toBe(200);
  });

  test("a shot is a JPEG of the preview's shape, which survives a reload", async () => {
    const page = await open();
    await press(page, "Enter");
    await page.getByText("Kept.").waitFor();
    await page.reload();
    await live(page);
    await press(page, "F1");
    await page.getByRole("option").waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await press(page, "Enter");
    await page.getByRole("button", { name: "Save" }).waitFor();
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Enter")]);
    const file = await readFile(await download.path());
    const { width, height } = await canvasPackage.loadImage(file);
    expect([file.toString("hex", 0, 3), width, height]).toEqual(["ffd8ff", 397, 480]);
  });

  test("every track is stopped after suspend, exit and unmounting", async () => {
    const page = await open();
    expect(await trackStates(page)).toEqual(["live"]);
    await setVisibility(page, "hidden");
    expect(await trackStates(page)).toEqual(["ended"]);
    await setVisibility(page, "visible");
    await live(page);
    expect(await trackStates(page)).toEqual(["ended", "live"]);
    await press(page, "Backspace");
    expect(await trackStates(page)).toEqual(["ended", "ended"]);

    await page.reload();
    await live(page);
    await page.evaluate(() => window.unmount());
    expect(await trackStates(page)).toEqual(["ended"]);
  });
});

describe.each([
  [
    "refused permission",
    [FAKE_DEVICE, `${FAKE_PROMPT}=deny`],
    "The camera is blocked. Allow it in the settings.",
  ],
  ["no camera", [`${FAKE_DEVICE}=device-count=0`, FAKE_PROMPT], "No camera was found."],
])("with %s", (_name, flags, message) => {
  const { openFixture } = useBrowser(flags);
  test("the preview says so", async () => {
    const page = await openFixture("camera");
    expect(await page.getByRole("alert").textContent()).toBe(message);
  });
});
