import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { launchChromium } from "./support/chromium.js";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

async function openTab(context) {
  const page = await context.newPage();
  await page.clock.setFixedTime(new Date(2025, 2, 10, 8));
  await page.goto(`${inject("origin")}/demos/#scheduler`);
  const applet = page.getByRole("application", { name: "Scheduler" });
  await applet.getByText("No events").waitFor();
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  return { page, applet, press };
}

test("two tabs show each other's events, and merge their edits of one", async () => {
  const context = await browser.newContext();
  context.setDefaultTimeout(80_000);
  const [one, two] = [await openTab(context), await openTab(context)];
  await one.press("Enter", "Enter");
  await one.page.keyboard.insertText("Dentist");
  await one.press("F1");
  await two.applet.getByText("Dentist").waitFor();

  await one.applet.getByText("Dentist").last().dispatchEvent("click");
  await two.press("Enter", "ArrowDown", "Enter");
  await one.page.keyboard.insertText(" again");
  await two.applet.getByLabel("Notes").focus();
  await two.page.keyboard.insertText("Bring the card");
  await one.press("F1");
  await one.applet.getByText("Dentist again").last().waitFor();
  await two.press("F1");
  await two.applet.getByText("Saved").waitFor();

  await one.page.reload();
  await expect.poll(() => one.applet.getByRole("listitem").allTextContents()).toEqual(["9:00aDentist again"]);
  await one.press("Enter", "ArrowDown", "Enter");
  expect(await one.applet.getByLabel("Notes").inputValue()).toBe("Bring the card");
});
