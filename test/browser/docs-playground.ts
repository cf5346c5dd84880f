import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { examplesRunning } from "./docs-pages.js";

const EXAMPLES = readdirSync(new URL("../../docs/examples", import.meta.url)).flatMap(
  (file) => /^([\w-]+)\.tsx$/.exec(file)?.[1] ?? [],
);

export const frameOf = (page) => page.frameLocator("iframe:not(.starting)");
const editorOf = (page) => page.getByRole("textbox", { name: "Code" });
const faultOf = (page) => page.locator(".fault").textContent();

const applet = (
  setUp,
  jsx = "<Label>Hello</Label>",
) => `import { Button, Label, TitleWindow } from "solid-responder";

export default function Applet() {
  ${setUp}
  return (
    <TitleWindow title="Test">
      ${jsx}
    </TitleWindow>
  );
}`;

export function testPlayground(site) {
  test("opens an example, runs an edit, and shares it in a link", async () => {
    const page = await site.open("", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByRole("link", { name: "Open in playground" }).click();
    await page.waitForURL(/playground/);
    await examplesRunning(page);
    await editorOf(page).evaluate((input) => {
      const start = input.value.indexOf("Call home");
      input.focus();
      input.setSelectionRange(start, start + "Call home".length);
    });
    await page.keyboard.type("Café </script>");
    await frameOf(page).getByRole("menuitem", { name: "Café </script>" }).waitFor();
    expect(await editorOf(page).evaluate((input) => input === document.activeElement)).toBe(true);

    await page.keyboard.press("Control+Enter");
    await frameOf(page).locator("[role=menuitem]:focus").waitFor();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    expect(await frameOf(page).getByRole("alertdialog").textContent()).toContain("Café");

    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Copied").waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    const other = await site.open(link.slice(site.base.length));
    await frameOf(other).getByRole("menuitem", { name: "Café </script>" }).waitFor();
  });

  test("shows each kind of error at its line, and recovers", async () => {
    const page = await site.open("playground.html");
    await examplesRunning(page);
    for (const [code, message, line] of [
      [applet("const = 1;"), /Unexpected token$/, 4],
      [applet("missing();"), /missing is not defined$/, 4],
      [applet("", "<Label>{null.length}</Label>"), /Cannot read properties of null/, 7],
      [applet("while (true) {}"), /A loop ran for 2 seconds/, 4],
      [applet("Promise.resolve().then(() => later());"), /later is not defined$/, 4],
      [applet("", "<Buton />").replace("Button", "Buton"), /has no export named Buton\.$/, 7],
      [`\nimport "left-pad";\n${applet("")}`, /cannot import "left-pad"/, 2],
    ]) {
      await editorOf(page).fill(code);
      await expect.poll(() => faultOf(page)).toMatch(message);
      expect(await faultOf(page)).toMatch(new RegExp(`^Line ${line}: `));
      expect(await page.locator(".faulty").textContent()).toBe(code.split("\n")[line - 1]);
    }

    await editorOf(page).fill(applet("", "<Button onPress={() => pressed()}>Go</Button>"));
    await frameOf(page).getByRole("button", { name: "Go" }).waitFor();
    expect(await faultOf(page)).toBe("");
    await frameOf(page).locator("[data-key=select]").click();
    await expect.poll(() => faultOf(page)).toBe("Line 7: pressed is not defined");
    // The browser itself logs the rejection.
    expect(page.problems.splice(0).filter((problem) => !problem.includes("later is not defined"))).toEqual(
      [],
    );
  });

  test("runs what the code gives to mount()", async () => {
    const page = await site.open("playground.html");
    await examplesRunning(page);
    await editorOf(page).fill(
      'import { Button, mount } from "solid-responder";\nmount(() => <Button>Mounted</Button>, document.body);',
    );
    await frameOf(page).locator(".srs-display").getByRole("button", { name: "Mounted" }).waitFor();
  });

  test("indents, undoes, and lets Tab leave the editor", async () => {
    const page = await site.open("playground.html");
    await examplesRunning(page);
    await editorOf(page).fill("  if (0) {");
    await page.keyboard.press("Enter");
    await page.keyboard.type("a");
    await page.keyboard.press("Control+]");
    expect(await editorOf(page).inputValue()).toBe("  if (0) {\n      a");
    await page.keyboard.press("Control+z");
    expect(await editorOf(page).inputValue()).toBe("  if (0) {\n    a");
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");
  });

  test("says what is wrong with a link", async () => {
    const page = await site.open("playground.html#code=1.eJxLyU");
    await expect.poll(() => faultOf(page)).toContain("damaged");
    await page.goto(`${site.base}playground.html#example=absent`);
    await expect.poll(() => faultOf(page)).toContain('no example named "absent"');
  });

  test("runs every example", async () => {
    const page = await site.open("playground.html");
    await examplesRunning(page);
    expect(EXAMPLES).toContain("button");
    const faults = [];
    for (const name of EXAMPLES) {
      await page.locator(".editor-foot [role=status]").evaluate((status) => (status.textContent = ""));
      await page.getByRole("combobox", { name: "Example" }).selectOption(name);
      await page.waitForFunction(() =>
        /^[^…]+$/.test(document.querySelector(".editor-foot [role=status]").textContent),
      );
      if (await faultOf(page)) faults.push(`${name}: ${await faultOf(page)}`);
    }
    expect(faults).toEqual([]);
  }, 300_000);
}
