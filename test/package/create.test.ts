import { unzipSync } from "fflate";
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../browser/support/chromium.js";
import { servePackage } from "../browser/support/kaios-host.js";
import { watchForProblems } from "../browser/support/pages.js";
import { syntaxThatGecko48Lacks } from "../support/gecko-48-syntax.js";
import { tutorialSteps, writeFiles } from "../support/tutorial.js";
import { checkout, run, runTool, serve } from "./support/commands.js";
import { createScratch, workingFiles } from "./support/consumer.js";

const scratch = createScratch();
const app = path.join(scratch, "my-app");
const QUICKLY = ["--prefer-offline", "--no-audit", "--no-fund"];
let browser;
afterAll(() => browser?.close());

beforeAll(async () => {
  // Packed in a copy, since another suite builds in the checkout meanwhile.
  const source = path.join(scratch, "source");
  for (const file of await workingFiles()) cpSync(path.join(checkout, file), path.join(source, file));
  symlinkSync(path.join(checkout, "node_modules"), path.join(source, "node_modules"), "junction");
  await run(source, "npm", "pack");
  const tarball = readdirSync(source).find((name) => name.endsWith(".tgz"));

  const tools = path.join(scratch, "tools");
  await run(scratch, "npm", "install", ...QUICKLY, "--prefix", tools, path.join(source, tarball));
  await run(scratch, path.join(tools, "node_modules/.bin/solid-responder"), "create", "my-app");
  // The project must need neither what made it nor the tarball.
  for (const folder of [source, tools]) rmSync(folder, { recursive: true });
  await run(app, "npm", "install", ...QUICKLY);
  browser = await launchChromium();
});

async function expectToCount(url, viewport) {
  const page = await browser.newPage({ viewport });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  const problems = await watchForProblems(page, new URL(url).origin);
  await page.goto(url);
  await page.getByRole("button", { name: "Add one" }).waitFor();
  await page.keyboard.press("Enter");
  expect(await page.getByRole("region", { name: "My app" }).getByRole("status").textContent()).toBe("1");
  await page.screenshot({ path: `test-output/created-${viewport.width}.png` });
  return { page, problems };
}

test("its tests pass, with nothing logged, and its types are sound", async () => {
  const { stdout, stderr } = await run(app, "npm", "test");
  expect([stdout, stderr]).toEqual([expect.stringMatching(/Tests +2 passed/), ""]);
  await run(app, "npm", "run", "typecheck");
});

test("its site has no simulator, and runs", async () => {
  expect((await run(app, "npm", "run", "build")).stderr).toBe("");
  expect(readdirSync(path.join(app, "dist/assets")).filter((name) => name.endsWith(".js"))).toHaveLength(1);
  const { problems } = await expectToCount((await serve(app, "preview")).url, { width: 128, height: 160 });
  expect(problems).toEqual([]);
});

test("its KaiOS package is small and lowered, and runs under the policy", async () => {
  expect((await run(app, "npm", "run", "build:kaios")).stderr).toBe("");
  const zip = readFileSync(path.join(app, "dist-kaios/application.zip"));
  const files = unzipSync(zip);
  console.log(`A created project for KaiOS: ${zip.length} bytes`);
  expect(zip.length).toBeLessThan(145_500);
  const text = (name) => Buffer.from(files[name]).toString();
  expect(JSON.parse(text("manifest.webapp"))).toMatchObject({ name: "My app", version: "1.0.0" });
  const scripts = Object.keys(files).filter((name) => name.endsWith(".js"));
  expect(scripts.map(text).map(syntaxThatGecko48Lacks)).toEqual([[], [], []]);
  const host = await servePackage(files);
  onTestFinished(host.close);
  const { problems } = await expectToCount(`${host.origin}/index.html`, { width: 240, height: 294 });
  expect(problems).toEqual([]);
});

test("the tutorial's code is typed at every step, passes its tests, and runs as a KaiOS package", async () => {
  const market = path.join(scratch, "market");
  await runTool(app, "solid-responder", "create", market);
  // In place of the first step's install, which would fetch the same packages again.
  const [owned, borrowed] = [app, market].map((folder) => path.join(folder, "node_modules"));
  renameSync(owned, borrowed);
  onTestFinished(() => renameSync(borrowed, owned));
  const steps = tutorialSteps().slice(1);
  // One run of the tutorial's own type check then covers the earlier steps too.
  for (const { number, files } of steps)
    if (!files["src/app.test.tsx"]) writeFiles(path.join(market, `src/step-${number}`), files);
  writeFiles(market, steps.at(-1).files);

  let printed = "";
  for (const command of steps.flatMap((step) => step.commands)) {
    const { stdout, stderr } = await run(market, ...command.split(" "));
    expect(stderr).toBe("");
    printed += stdout;
  }
  expect(printed).toMatch(/Tests +4 passed \(4\)[^]*> tsc/);

  const files = unzipSync(readFileSync(path.join(market, "dist-kaios/application.zip")));
  expect(JSON.parse(Buffer.from(files["manifest.webapp"])).permissions).toHaveProperty("systemXHR");
  const host = await servePackage(files);
  onTestFinished(host.close);
  const page = await browser.newPage({ viewport: { width: 240, height: 294 } });
  onTestFinished(() => page.close());
  const problems = await watchForProblems(page, host.origin);
  await page.goto(`${host.origin}/index.html`);
  await page.getByRole("option", { name: "Tomatoes" }).waitFor();
  await page.keyboard.press("Enter");
  expect(await page.getByRole("region", { name: "Tomatoes" }).textContent()).toContain("$2.40 per kg");
  expect(problems).toEqual([]);
});

test("the same applet runs with no browser", async () => {
  await runTool(app, "solid-responder", "run", "src/app.tsx", "--keys", "select", "--screenshot", "out.png");
  expect(readFileSync(path.join(app, "out.png")).readUInt32BE(16)).toBe(240);
});

test("its Linux folder runs elsewhere with no compiler, and paints what `run` does", async () => {
  expect((await run(app, "npm", "run", "build:linux")).stderr).toBe("");
  const board = path.join(scratch, "board");
  cpSync(path.join(app, "dist-linux"), board, { recursive: true });
  await run(board, "npm", "install", ...QUICKLY);
  const installed = Object.keys(JSON.parse(readFileSync(path.join(board, "package-lock.json"))).packages);
  expect(installed.filter((name) => name && !/canvas|koffi/.test(name))).toEqual([]);
  await run(board, process.execPath, ".", "--keys", "select", "--screenshot", "out.png");
  expect(readFileSync(path.join(board, "out.png")).equals(readFileSync(path.join(app, "out.png")))).toBe(
    true,
  );
});

test("the simulator follows an edit without loading the page again", async () => {
  const { page, problems } = await expectToCount((await serve(app, "dev")).url, { width: 900, height: 800 });
  await page.evaluate(() => (window.isFirstLoad = true));
  const file = path.join(app, "src/app.tsx");
  writeFileSync(file, readFileSync(file, "utf8").replace("Add one", "One more"));
  await page.getByRole("button", { name: "One more" }).waitFor();
  expect([await page.evaluate(() => window.isFirstLoad), problems]).toEqual([true, []]);
});

test("without the packages that only KaiOS needs, the site builds and that build says what to install", async () => {
  for (const name of ["@babel/preset-env", "core-js", "fflate"])
    rmSync(path.join(app, "node_modules", name), { recursive: true, force: true });
  await run(app, "npm", "run", "build");
  await expect(run(app, "npm", "run", "build:kaios")).rejects.toThrow(
    "npm install --save-dev @babel/preset-env@7 core-js@3 fflate@0.8",
  );
});
