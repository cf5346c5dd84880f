import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { describeNodeHost } from "./node-host.js";
import { bundledWith } from "./support/bundle.js";
import { checkout, run, runTool } from "./support/commands.js";
import { createApp, createScratch, readJson, setScript } from "./support/consumer.js";
import { expectNotesToRun, expectOwnTestToPass, openApp } from "./support/notes.js";

const manifest = readJson(checkout, "package.json");
const scratch = createScratch();
const tarball = path.join(scratch, `${manifest.name}-${manifest.version}.tgz`);
const app = path.join(scratch, "app");

beforeAll(async () => {
  await run(checkout, "npm", "pack", "--pack-destination", scratch);
  await createApp(app, tarball);
});

/** Minified and gzipped, with Solid. docs/performance.md has the figure. */
const MOST_BYTES_OF_NOTES = 64_100;

describe("in an app", () => {
  test.each(["production", "development"])("Notes runs in %s", async (mode) => {
    const { page, complaints } = await openApp(app, mode);
    await expectNotesToRun(page);
    expect(complaints()).toEqual([]);
  });

  test.each(["production", "development"])("the simulator runs Notes in %s, in its font", async (mode) => {
    const { page, complaints } = await openApp(app, mode, "simulator");
    const loadedFonts = () =>
      [...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family);
    await expect.poll(() => page.evaluate(loadedFonts)).toContainEqual(expect.stringContaining("Noto Sans"));
    await expectNotesToRun(page);
    expect(complaints()).toEqual([]);
  });

  test("Notes builds to one script, with no font, within its budget", async () => {
    setScript(app, "main");
    await runTool(app, "vite", "build");
    const assets = readdirSync(path.join(app, "dist/assets"));
    expect(assets).toEqual([expect.stringMatching(/\.js$/)]);
    const { length } = gzipSync(readFileSync(path.join(app, "dist/assets", assets[0])));
    expect(length).toBeLessThanOrEqual(MOST_BYTES_OF_NOTES);
  });

  test.each([
    ["Label", [], []],
    [
      "TitleWindow, TextMenu, MenuItem, MessageDialog",
      ["forms", "media/icons", "menus", "windows", "windows/dialogs"],
      [],
    ],
    ["Slider", ["forms", "forms/ranges"], []],
    ["Editbox", ["forms", "forms/editbox"], []],
    ["Calendar", ["forms", "forms/dates", "media/icons"], ["date-fns"]],
    ["Browser", ["html", "media/images", "media/icons"], ["entities", "htmlparser2"]],
    ["QrCode", ["media/qr-code"], ["uqr"]],
    ["createConfig", [], ["idb"]],
  ])("an applet that imports %s pays for no other family or library", async (names, families, libraries) => {
    const bundled = await bundledWith(app, `mount, ${names}`);
    expect(["behaviours", ...families]).toEqual(expect.arrayContaining(bundled.families));
    expect(bundled.libraries).toEqual([...libraries, "bidi-js", "solid-js", "solid-responder"].sort());
  });

  test("motion is bundled only for an applet that imports it", async () => {
    const still = "mount, Navigator, TitleWindow, ListBox, MessageDialog, Toast";
    expect((await bundledWith(app, still)).services).not.toContain("motion");
    expect((await bundledWith(app, `${still}, MotionProvider`)).services).toContain("motion");
  });

  test("touch is bundled only for an applet that imports it", async () => {
    const keypad = "mount, TitleWindow, ListBox, Slider, Editbox";
    expect((await bundledWith(app, keypad)).input).not.toContain("pointer");
    expect((await bundledWith(app, `${keypad}, PointerProvider`)).input).toContain("pointer");
  });

  test("Notes passes its test, with nothing logged", () => expectOwnTestToPass(app));

  test("strict types accept Notes and an author's own event, and refuse a wrong payload", async () => {
    const { stdout } = await runTool(app, "tsc", "--listFiles");
    expect(stdout).toContain("src/notes.tsx");
    expect(stdout).toContain("src/typed-events.tsx");
  });

  // `register` is imported for its effect, and exports nothing.
  const entries = Object.keys(manifest.exports).filter((entry) => !/\.json$|register/.test(entry));
  test.each(entries.map((entry) => path.posix.join(manifest.name, entry)))(
    "plain Node imports %s",
    async (name) => {
      const script = "console.log(Object.keys(await import(process.argv[1])).length)";
      const { stdout, stderr } = await run(
        app,
        process.execPath,
        "--input-type=module",
        "--eval",
        script,
        name,
      );
      expect(Number(stdout)).toBeGreaterThan(0);
      expect(stderr).toBe("");
    },
  );
});

describeNodeHost(app);

describe("the test kit, in an app with no configuration for it", () => {
  const runKit = (file, ...flags) =>
    runTool(app, "vitest", "run", `src/${file}.test.tsx`, "--reporter=default", ...flags);
  const failureOf = (running) =>
    running.then(
      () => "It passed.",
      (error) => error.message,
    );

  beforeAll(() => cpSync(path.join(import.meta.dirname, "kit"), path.join(app, "src"), { recursive: true }));

  test("without its canvas, works but for the pixels, and says what to install", async () => {
    const printed = await failureOf(runKit("kit"));
    expect(printed).toContain("Install it: npm install --save-dev @napi-rs/canvas");
    expect(printed).toMatch(/Tests +1 failed \| 2 passed/);
  });

  test("with it, writes a reference and matches it, with typed matchers", async () => {
    const { version } = readJson(checkout, "node_modules/@napi-rs/canvas/package.json");
    await run(app, "npm", "install", "--prefer-offline", "--save-dev", `@napi-rs/canvas@${version}`);
    await runKit("kit", "--update");
    expect(existsSync(path.join(app, "src/screens/notes.png"))).toBe(true);
    expect((await runKit("kit")).stderr).toBe("");
    await runTool(app, "tsc", "--project", "src/tsconfig.kit.json");
  });

  test("fails a test whose applet reported an error, and shows the screen", async () => {
    expect(await failureOf(runKit("failing"))).toMatch(/boom \(handler of Button\)[^]*▸Break/);
  });

  test("without Testing Library, says what to install", async () => {
    await run(app, "npm", "uninstall", "@solidjs/testing-library");
    expect(await failureOf(runKit("kit"))).toContain(
      "npm install --save-dev @solidjs/testing-library solid-js@1",
    );
  });
});

describe("the tarball", () => {
  test("holds our built modules, their types, the manual and the sources that it links to, and nothing else", async () => {
    const { stdout } = await run(scratch, "tar", "-tzf", tarball);
    const files = stdout
      .trim()
      .split("\n")
      .map((file) => path.posix.relative("package", file));
    const isOurs = (file) => {
      // A style sheet becomes a module that keeps its extension: panel.css.js.
      const module = /^dist\/((?:src|components)\/.+)\.(?:js|d\.ts)$/.exec(file)?.[1];
      return (
        module && ["", ".ts", ".tsx"].some((extension) => existsSync(path.join(checkout, module + extension)))
      );
    };
    const others = files.filter(
      (file) => !isOurs(file) && !/^(src|components|demos|docs(?!\/site\/))\//.test(file),
    );
    expect(files).toContain("docs/simulator.md");
    expect(others.sort()).toEqual(["CHANGELOG.md", "LICENSE", "README.md", "package.json"]);
  });

  test("passes publint", async () => {
    const { stdout } = await runTool(checkout, "publint", "run", tarball, "--strict", "--level", "warning");
    expect(stdout).toContain("All good");
  });

  test("passes arethetypeswrong", async () => {
    const { stdout } = await runTool(
      checkout,
      "attw",
      tarball,
      "--profile",
      "esm-only",
      "--no-definitely-typed",
    );
    expect(stdout).not.toContain("does not contain types");
  });
});
