import { expect, test } from "vitest";
import { useBrowser } from "./support/pages.js";

const { open } = useBrowser();

test("npm start serves the home page, and a component's with its example and its table", async () => {
  const home = await open("/");
  expect(await home.getByRole("menuitem").allTextContents()).toEqual(["Buy milk", "Call home"]);
  const page = await open("/components/button.html");
  expect(await page.getByRole("table", { name: "ButtonProps" }).textContent()).toContain("onPress");
});
