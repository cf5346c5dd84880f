import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { linux } from "../../src/tooling/linux/plugin.js";
import { checkout, run } from "../package/support/commands.js";
import { createScratch, readJson } from "../package/support/consumer.js";
import { buildForLinux, writeProject } from "../support/linux-build.js";
import { LIBRARY_APPLET, LIBRARY_OUTPUT } from "../support/solid-libraries.js";

const APPLET = `import { createSignal } from "solid-js";
import { Button, createConfig, Image, TitleWindow } from "solid-responder";
import logo from "./logo.png";

const greeting = await Promise.resolve("Привет");

export default function App() {
  const [saved, config] = createConfig({ name: "counter", defaults: { count: 0 } });
  const [later, setLater] = createSignal("");
  void import("./later.js").then((module) => setLater(module.word));
  return (
    <TitleWindow title={greeting + " " + saved.count + later()}>
      <Button onPress={() => config.set("count", (count) => count + 1)}>Add one</Button>
      <Button onPress={() => { throw new Error("boom"); }}>Break</Button>
      <Image src={logo} alt="Imported" height={40} />
      <Image src="/public.png" alt="Public" height={40} />
    </TitleWindow>
  );
}
`;
const PICTURE = readFileSync(path.join(checkout, "docs/images/notes.png"));
const FILES = {
  "package.json": JSON.stringify({ name: "@acme/Oven 2", version: "1.2.3", type: "module" }),
  "src/app.tsx": APPLET,
  "src/later.ts": 'export const word = " later";',
  "src/logo.png": PICTURE,
  "public/public.png": PICTURE,
};

const scratch = createScratch();
const project = (name, files = {}) => writeProject(path.join(scratch, name), { ...FILES, ...files });
const start = (folder, ...flags) => run(folder, process.execPath, ".", ...flags);

async function pictureOf(folder, ...flags) {
  const file = path.join(scratch, "screen.png");
  await start(folder, "--screenshot", file, ...flags);
  return readFileSync(file).toString("base64");
}

describe("a built folder", () => {
  let built;
  beforeAll(async () => {
    built = await buildForLinux(project("app"));
  }, 120_000);

  test("needs only the canvas and koffi, at the project's versions", () => {
    const version = (name) => readJson(checkout, `node_modules/${name}/package.json`).version;
    expect(readJson(built, "package.json")).toMatchObject({ name: "@acme/Oven 2", version: "1.2.3" });
    expect(readJson(built, "package.json").dependencies).toEqual({
      "@napi-rs/canvas": version("@napi-rs/canvas"),
      koffi: version("koffi"),
    });
    expect(readFileSync(path.join(built, "app.js"), "utf8")).not.toMatch(/@babel\/core["`]\)/);
  });

  test("has a unit that is named after the project", () => {
    const unit = readFileSync(path.join(built, "acme-oven-2@.service"), "utf8");
    expect(unit).toContain("WorkingDirectory=/opt/acme-oven-2\n");
  });

  test("takes keys, and what it saved is there at the next start", async () => {
    const storage = ["--storage", path.join(scratch, "saved")];
    const [fresh, twice] = [
      await pictureOf(built),
      await pictureOf(built, "--keys=select,select", ...storage),
    ];
    expect(twice).not.toBe(fresh);
    expect(await pictureOf(built, ...storage)).toBe(twice);
  });

  test.each(["public.png", "assets"])("shows the picture in %s", async (name) => {
    const copy = path.join(built, "../without");
    cpSync(built, copy, { recursive: true });
    rmSync(path.join(copy, name), { recursive: true });
    expect(await pictureOf(copy)).not.toBe(await pictureOf(built));
    rmSync(copy, { recursive: true });
  });

  test("gives an error's place in the source", async () => {
    await expect(start(built, "--keys=down,select")).rejects.toThrow(/boom[^]*at src\/app\.tsx:14:/);
  });

  test("names a wrong flag", async () => {
    await expect(start(built, "--sise=9x9")).rejects.toThrow(/--sise.*`node \. --help` lists the options/);
    await expect(start(built, "--sise=9x9")).rejects.not.toThrow("index.js");
  });

  test("starts alike with its bytecode, with none, and with some that is cut short", async () => {
    const cache = path.join(built, "app.cache");
    const expected = await pictureOf(built);
    const whole = readFileSync(cache);
    for (const length of [0, 100, whole.length - 1000]) {
      writeFileSync(cache, whole.subarray(0, length));
      expect(await pictureOf(built)).toBe(expected);
      await start(built, "--prepare");
      expect(readFileSync(cache).length).toBeGreaterThan(length);
    }
  });

  test("leaves nothing behind if its bytecode cannot be kept", async () => {
    const cache = path.join(built, "app.cache");
    rmSync(cache, { force: true });
    mkdirSync(cache);
    await pictureOf(built);
    rmSync(cache, { recursive: true });
    expect(readdirSync(built).filter((name) => name.startsWith("app.cache"))).toEqual([]);
  });
});

test("a second build runs the new code, removes its own old files, and keeps what else is there", async () => {
  const root = project("again");
  const built = await buildForLinux(root);
  const before = await pictureOf(built);
  writeFileSync(path.join(built, "mine.txt"), "kept");
  rmSync(path.join(root, "public"), { recursive: true });
  writeFileSync(
    path.join(root, "src/app.tsx"),
    APPLET.replace("Add one", "Add two").replace("/public", "/x"),
  );
  await buildForLinux(root);
  expect(readdirSync(built)).toContain("mine.txt");
  expect(existsSync(path.join(built, "public.png"))).toBe(false);
  expect(await pictureOf(built)).not.toBe(before);
});

test("it follows the signals of a library, whether that is CommonJS or has a `solid` export", async () => {
  const built = await buildForLinux(project("libraries", LIBRARY_APPLET), { applet: "libraries/app.tsx" });
  expect((await start(built, "--keys", "select")).stdout).toBe(LIBRARY_OUTPUT);
});

test("start options drive a panel of the author's own, and flags override them", async () => {
  const panel = `export default {
  width: 128, height: 64, pixelFormat: "mono-pages", inputs: [],
  onFrame(pixels, { width, height }) { console.log(width, height, pixels.length); process.exit(); },
};`;
  const built = await buildForLinux(project("panel", { "src/panel.ts": panel }), {
    startOptions: "src/panel.ts",
  });
  const storage = ["--storage", path.join(scratch, "panel-saved")];
  expect((await start(built, ...storage)).stdout).toBe("128 64 1024\n");
  expect((await start(built, ...storage, "--size=128x32")).stdout).toBe("128 32 512\n");
});

test.each([
  ["a missing applet", {}, { applet: "src/main.tsx" }, {}, "src/main.tsx does not exist"],
  ["a package that is not installed", {}, { external: ["i2c-bus"] }, {}, "Run npm install i2c-bus"],
  ["a public file in the way", { "public/index.js": "" }, {}, {}, "has its own index.js"],
  ["the project's own folder", {}, {}, { build: { outDir: "." } }, "that linux() did not write"],
])("the build refuses %s", async (name, files, options, config, message) => {
  await expect(buildForLinux(project(name, files), options, config)).rejects.toThrow(message);
});

test("a wrong option is named", () => {
  expect(() => linux({ aplet: "a.tsx" })).toThrow("aplet");
  expect(() => linux({ external: "i2c-bus" })).toThrow("names of packages");
});
