import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createFileStorage } from "../../src/services/storage/files/file-storage.js";
import { taps } from "../hosts/node/support/events.js";
import { scratchFile, scratchPath, scratchPipe } from "../hosts/node/support/scratch.js";
import { checkout, run, runTool } from "../package/support/commands.js";
import { LIBRARY_APPLET, LIBRARY_OUTPUT } from "../support/solid-libraries.js";

// A built copy of the package, whose applets import it by its own name.
const project = mkdtempSync(join(tmpdir(), "responder-run-"));
afterAll(() => rmSync(project, { recursive: true }));
beforeAll(async () => {
  await runTool(checkout, "vite", "build", "--outDir", join(project, "dist"));
  cpSync(join(import.meta.dirname, "run-project"), project, { recursive: true });
  for (const name of ["package.json", "demos"])
    cpSync(join(checkout, name), join(project, name), { recursive: true });
  symlinkSync(join(checkout, "node_modules"), join(project, "node_modules"));
}, 300_000);

function start(...args) {
  const data = scratchPath("data");
  const env = { ...process.env, XDG_DATA_HOME: data };
  const child = spawn(process.execPath, ["dist/src/tooling/cli.js", ...args], { cwd: project, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (printed[name] += text));
  const ended = once(child, "close").then(([status]) => ({ status, ...printed }));
  return {
    child,
    data,
    ended,
    printed: (text) =>
      vi.waitFor(() => expect(printed.stdout).toContain(text), { timeout: 60_000, interval: 5 }),
  };
}

const cli = (...args) => start(...args).ended;
const failure = (text) => ({ status: 1, stderr: expect.stringContaining(text) });
const CLEAN = { status: 0, stderr: "" };

test("tells its version and its options, all of which the manual has", async () => {
  const { version } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  expect(await cli("--version")).toEqual({ ...CLEAN, stdout: `${version}\n` });
  expect((await cli("--help")).stdout).toMatch(/create <folder>[^]*run <file>/);
  const flags = (await cli("run", "--help")).stdout.match(/--[a-z-]+/g);
  const manual = readFileSync(join(checkout, "docs/command-line.md"), "utf8");
  expect(flags.filter((flag) => !manual.includes(`| \`${flag}`))).toEqual([]);
});

test.each([
  ["walk", 'no command "walk"'],
  ["run", "needs the applet's file"],
  ["run none.tsx", "none.tsx does not exist"],
  ["run counter.tsx/a.tsx", "does not exist"],
  ["run data.json", "is no TSX, TS, JSX or JS file"],
  ["run counter.tsx --key up", "run --help"],
  ["run counter.tsx --keys up down", "Join keys with commas"],
  ["run counter.tsx --keys enter", '"enter" is no key'],
  ["run counter.tsx --keys wait:1s", "as in wait:500"],
  ["run counter.tsx --size 240", "--size 128x160"],
  ["run counter.tsx --stride 512", "--stride needs --framebuffer"],
  ["run counter.tsx --framebuffer=", "empty value"],
  ["run counter.tsx --framebuffer fb --pixel-format yuyv", "Give one of rgb565"],
  ["run counter.tsx --framebuffer fb", "fb does not exist. `cat /proc/fb`"],
])("%s says: %s", async (line, advice) => {
  const result = await cli(...line.split(" "));
  expect(result).toMatchObject(failure(advice));
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ["export const A = () => 1, B = () => 2;", "Choose one with --export: A, B."],
  ["export function erase() {}", "Write `export default function App"],
  ["export default () => <A>;", "Unterminated JSX contents. (1:24)"],
  ["document.body;", "give the file that exports the applet"],
])("the file %j says: %s", async (source, advice) => {
  writeFileSync(join(project, "wrong.tsx"), source);
  expect(await cli("run", "wrong.tsx")).toMatchObject(failure(advice));
});

test("a file outside any project says where it belongs", async () => {
  const file = scratchFile("app.tsx", "export default () => 1;");
  expect(await cli("run", file)).toMatchObject(failure("solid-responder create"));
});

test("under Solid 2, register names the fix", async () => {
  const other = scratchPath("solid-2");
  for (const name of ["dist", "package.json"])
    cpSync(join(project, name), join(other, name), { recursive: true });
  mkdirSync(join(other, "node_modules/solid-js"), { recursive: true });
  writeFileSync(join(other, "node_modules/solid-js/package.json"), '{ "version": "2.0.6" }');
  await expect(
    run(other, process.execPath, "--import", "solid-responder/register", "--eval", ""),
  ).rejects.toThrow("needs solid-js 1 (found 2.0.6). Run: npm install solid-js@1");
});

test("JSX in a .js file says how to name it", async () => {
  writeFileSync(join(project, "wrong.js"), "export default () => <A />;");
  expect(await cli("run", "wrong.js")).toMatchObject(failure("must be named .jsx or .tsx"));
});

describe("headless", () => {
  test("plays the game alike on every run, and saves its best score", async () => {
    const play = async () => {
      const [png, folder] = [scratchPath("new/out.png"), scratchPath("saved")];
      const flags = [
        "--keys",
        "select,wait:4000",
        "--size",
        "128x160",
        "--screenshot",
        png,
        "--storage",
        folder,
      ];
      expect(await cli("run", "demos/breakout/breakout.tsx", ...flags)).toMatchObject(CLEAN);
      expect((await createFileStorage(folder).get("config/breakout")).values.best).toBeGreaterThan(0);
      return readFileSync(png);
    };
    const [first, second] = await Promise.all([play(), play()]);
    expect([first.readUInt32BE(16), first.readUInt32BE(20), first.equals(second)]).toEqual([128, 160, true]);
  });

  test.each(["gallery", "camera"])("runs the %s demo", async (name) => {
    const keys = "up,select,clear,up,select,clear";
    expect(await cli("run", `demos/${name}/${name}.tsx`, "--keys", keys)).toMatchObject(CLEAN);
  });

  test("imports folders, JSON, pictures and fonts as Vite does", async () => {
    const result = await cli("run", "imports.tsx");
    expect(result).toMatchObject(CLEAN);
    expect(result.stdout).toMatch(/^Hello Hello 3 <svg true\n9\n9\nheavy\n/);
  });

  test("follows the signals of a library, whether that is CommonJS or has a `solid` export", async () => {
    for (const [name, content] of Object.entries(LIBRARY_APPLET)) {
      mkdirSync(dirname(join(project, name)), { recursive: true });
      writeFileSync(join(project, name), content);
    }
    expect(await cli("run", "libraries/app.tsx", "--keys", "select")).toEqual({
      ...CLEAN,
      stdout: LIBRARY_OUTPUT,
    });
  });

  test("draws in a font that the applet loads, and fails for one that it does not", async () => {
    const result = await cli("run", "font.tsx");
    expect(result).toMatchObject(CLEAN);
    expect(result.stdout).toBe("130\n");
    expect(await cli("run", "font.tsx", "--arg", "font=Lost")).toMatchObject(
      failure('The font "Lost" was not found'),
    );
  });

  test("passes arguments, stores nothing, and fails with the line of a handler's error", async () => {
    const { ended, data } = start("run", "counter.tsx", "--arg", "a=b=c", "--keys", "soft-left,soft-right");
    expect(await ended).toEqual({
      status: 1,
      stdout: '{"a":"b=c"}\nstopping\n',
      stderr: expect.stringMatching(/^boom \(handler of .*\n +at .*counter\.tsx:13:\d+\)\n$/),
    });
    expect(existsSync(data)).toBe(false);
  });
});

describe("on a display", () => {
  async function startCounter() {
    const [display, pipe] = [scratchFile("fb", Buffer.alloc(300 * 160, 0xaa)), scratchPipe()];
    const screen = [
      "--framebuffer",
      display,
      "--size",
      "128x160",
      "--pixel-format",
      "bgr565",
      "--stride",
      "300",
    ];
    const running = start(
      "run",
      "counter.tsx",
      ...screen,
      "--input",
      pipe,
      "--record-size",
      "16",
      "--key-codes",
      "30=soft-left",
    );
    await running.printed("{}");
    const storage = createFileStorage(join(running.data, "solid-responder/solid-responder"));
    return { ...running, display, storage, tap: (...codes) => appendFileSync(pipe, taps(16, ...codes)) };
  }

  test("takes keys from a pipe until the applet exits", async () => {
    const { ended, display, storage, tap } = await startCounter();
    await vi.waitFor(() => expect(readFileSync(display).toString("hex", 254, 258)).toBe("ffffaaaa"), 60_000);
    tap(30, 59, 1, 30);
    expect(await ended).toMatchObject(CLEAN);
    expect([(await storage.get("config/counter")).values, await storage.get("last")]).toEqual([
      { count: 2 },
      "clear 20",
    ]);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s ends it once all is saved", async (signal) => {
    const { child, ended, display, storage } = await startCounter();
    child.kill(signal);
    expect(await ended).toMatchObject(CLEAN);
    expect(await storage.get("last")).toBe("unload 20");
    expect(readFileSync(display).subarray(0, 256).some(Boolean)).toBe(false);
  });
});
