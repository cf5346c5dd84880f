import { expect, onTestFailed, onTestFinished } from "vitest";
import { launchChromium } from "../../browser/support/chromium.js";
import { runTool, serve } from "./commands.js";
import { setScript } from "./consumer.js";

const MODES = { production: "preview", development: "dev" };

/** Opens the app, started by a script in its `src`. `complaints` lists what page and server have logged. */
export async function openApp(app, mode, script = "main") {
  setScript(app, script);
  if (mode === "production") expect((await runTool(app, "vite", "build")).stderr).toBe("");
  const server = await serve(app, MODES[mode]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const logged = [];
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && logged.push(message.text()),
  );
  page.on("pageerror", (error) => logged.push(error.stack));
  const complaints = () => [...logged, server.warnings()].filter(Boolean);
  // They explain a time-out better than the time-out does.
  onTestFailed(() => console.error(complaints().join("\n")));
  await page.goto(server.url);
  return { page, complaints };
}

function countColours(canvas) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Set(new Uint32Array(data.buffer)).size;
}

export async function expectNotesToRun(page) {
  const canvas = page.locator("canvas").first();
  const picture = () => canvas.evaluate((element) => element.toDataURL());
  const hasFocus = (name) => page.getByRole("menuitem", { name }).evaluate((item) => item.matches(":focus"));

  await canvas.waitFor();
  await expect.poll(() => hasFocus("Buy milk")).toBe(true);
  // Only anti-aliased text makes this many.
  await expect.poll(() => canvas.evaluate(countColours)).toBeGreaterThan(50);
  await page.evaluate(() => document.fonts.ready);

  const before = await picture();
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => hasFocus("Call home")).toBe(true);
  await expect.poll(async () => (await picture()) === before).toBe(false);

  // A second copy of Solid would not see the applet's signal change.
  await page.keyboard.press("Enter");
  expect(await page.getByRole("alertdialog").textContent()).toContain("Call home");
}

export async function expectOwnTestToPass(app) {
  // Named, because the reporter that Vitest picks by itself may hide what a passing test logs.
  const { stdout, stderr } = await runTool(app, "vitest", "run", "--reporter=default", "--silent=false");
  expect(stdout).toMatch(/Tests +1 passed \(1\)/);
  expect(stdout).not.toContain("stdout |");
  expect(stderr).toBe("");
}
