import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { checkout, run } from "./commands.js";

const TOOLS = [
  "@solidjs/testing-library",
  "@testing-library/jest-dom",
  "@testing-library/user-event",
  "jsdom",
  "typescript",
  "vite",
  "vite-plugin-solid",
  "vitest",
];

export const readJson = (...names) => JSON.parse(readFileSync(path.join(...names), "utf8"));

/** A folder outside the checkout, removed after the file's tests. */
export function createScratch() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "responder-package-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** What a commit of the whole working tree would hold. */
export async function workingFiles() {
  const { stdout } = await run(
    checkout,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  return stdout.split("\0").filter((file) => file && existsSync(path.join(checkout, file)));
}

/** Commits the working tree to a new repository, and returns its URL. */
export async function createRepository(folder) {
  for (const file of await workingFiles()) cpSync(path.join(checkout, file), path.join(folder, file));
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await run(folder, "git", "init");
  await run(folder, "git", "add", ".");
  await run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Snapshot");
  return `git+${pathToFileURL(folder)}`;
}

/** Makes the Notes app in `folder`, and installs the package from `source`. */
export async function createApp(folder, source) {
  const { packages } = readJson(checkout, "package-lock.json");
  const devDependencies = Object.fromEntries(
    TOOLS.map((name) => [name, packages[`node_modules/${name}`].version]),
  );
  cpSync(path.join(import.meta.dirname, "../app"), folder, { recursive: true });
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ type: "module", devDependencies }));
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source, "solid-js@1");
}

/** Has the app's page start another script of its `src`. */
export function setScript(app, script) {
  const page = path.join(app, "index.html");
  writeFileSync(page, readFileSync(page, "utf8").replace(/\w+\.tsx/, `${script}.tsx`));
}
