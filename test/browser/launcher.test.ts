import { expect, test } from "vitest";
import { axeViolations } from "./support/axe.js";
import { useBrowser } from "./support/pages.js";

const { open } = useBrowser();

test("each icon of the launcher starts its applet, with the keyboard", async () => {
  const page = await open("/demos/");
  const names = await page.getByRole("navigation").getByRole("link").allInnerTexts();
  expect(names).toEqual([
    "Notes",
    "Gallery",
    "Podcasts",
    "Scheduler",
    "Mailer",
    "Hello World",
    "Cartoon",
    "Camera",
    "Breakout",
  ]);
  for (const name of names.reverse()) {
    await page.getByRole("link", { name }).click();
    await page.getByRole("application", { name }).and(page.locator(":focus-within")).waitFor();
    expect(await axeViolations(page)).toEqual([]);
  }
});

test("a call pauses Breakout, and its best score survives a reload", async () => {
  const page = await open("/demos/#breakout");
  await page.getByText("Best 0").waitFor({ state: "attached" });
  await page.keyboard.press("Enter");
  await page.getByText(/^Best [1-9]/).waitFor({ state: "attached" });
  await page.getByRole("button", { name: "Incoming call" }).click();
  await page.getByRole("button", { name: /In a call/ }).click();
  expect(await page.getByRole("application").getByRole("status").textContent()).toBe("Paused");
  const best = await page.getByText(/^Best/).textContent();
  await page.reload();
  await expect.poll(() => page.getByText(/^Best/).textContent()).toBe(best);
});
