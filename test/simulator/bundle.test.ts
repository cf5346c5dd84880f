import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";

const folder = resolve("test-output/inspector-bundles");
/** From its views, its styles, its probe and its recorder. */
const TRACES = [
  "Inner parts",
  "srs-overlay",
  "srs-twisty",
  "Nobody handled it",
  "Dispatch and commit",
  "renderApplet",
  "left it to text input",
  "toHaveFocus",
];

const vite = (cwd, NODE_ENV, ...args) =>
  promisify(execFile)(process.execPath, [resolve("node_modules/vite/bin/vite.js"), "build", ...args], {
    cwd,
    env: { PATH: process.env.PATH, NODE_ENV },
  });

// From our own build, in which a flag might have been frozen.
beforeAll(() => vite(".", "production", "--outDir", join(folder, "library")), 120_000);

/** The traces of the inspector in any script of an app that is built with this import. */
async function tracesIn(name, entry, mode) {
  const app = join(folder, `${name}-${mode}`);
  mkdirSync(app, { recursive: true });
  writeFileSync(join(app, "index.html"), '<script type="module" src="./main.js"></script>');
  writeFileSync(
    join(app, "main.js"),
    `import { ${name} } from "../library/${entry}/index.js";\nwindow.used = ${name};`,
  );
  await vite(app, mode, "--mode", mode);
  const assets = join(app, "dist/assets");
  const scripts = readdirSync(assets).filter((file) => file.endsWith(".js"));
  const code = scripts.map((file) => readFileSync(join(assets, file), "utf8")).join();
  expect(code).toContain("key-release");
  return TRACES.filter((trace) => code.includes(trace));
}

test.each([
  ["mount", "components", "production", []],
  ["mount", "components", "development", []],
  ["Simulator", "src/simulator", "production", []],
  ["Simulator", "src/simulator", "development", TRACES],
  ["SimulatorWithInspector", "src/simulator", "production", TRACES],
])("%s from %s, built for %s, has the inspector only if it should", async (name, entry, mode, expected) => {
  expect(await tracesIn(name, entry, mode)).toEqual(expected);
});
