import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { create } from "../../src/tooling/create.js";
import { findOwnCopy } from "../../src/tooling/create/own-copy.js";

const scratch = mkdtempSync(path.join(tmpdir(), "responder-create-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const log = vi.spyOn(console, "log").mockImplementation(() => {});
const inScratch = (...names) => path.join(scratch, ...names);
const read = (...names) => readFileSync(inScratch(...names), "utf8");

function write(file, content) {
  mkdirSync(path.dirname(inScratch(file)), { recursive: true });
  writeFileSync(inScratch(file), content);
}

// An installed copy, with a stand-in for the build. test/package has the real one.
const LONG_PATH = `dist/${"deep/".repeat(20)}é.js`;
const own = { ...findOwnCopy(), root: inScratch("installed") };
for (const name of ["package.json", "README.md", "LICENSE", "CHANGELOG.md", "src/tooling/template"])
  cpSync(path.join(findOwnCopy().root, name), path.join(own.root, name), { recursive: true });
for (const name of ["components", "demos"]) write(`installed/${name}/index.ts`, "");
write(`installed/${LONG_PATH}`, "x".repeat(512));
for (const name of ["site.md", "site/left-out.ts"]) write(`installed/docs/${name}`, "");

test("the project depends on a tarball of the copy that made it", async () => {
  await create([inScratch("my-app")], own);
  const { name, dependencies, devDependencies } = JSON.parse(read("my-app/package.json"));
  expect(name).toBe("my-app");
  expect(Object.keys({ ...dependencies, ...devDependencies })).toEqual(
    expect.arrayContaining(Object.keys({ ...own.peerDependencies, ...own.peerDependenciesMeta })),
  );
  execFileSync("tar", ["-xzf", dependencies["solid-responder"].replace("file:", "my-app/")], {
    cwd: scratch,
  });
  for (const file of [LONG_PATH, "package.json", "src/tooling/template/src/app.tsx"])
    expect(read("package", file)).toBe(read("installed", file));
  expect(readdirSync(inScratch("package/docs"))).toEqual(["site.md"]);
  expect(readdirSync(inScratch("my-app"))).toEqual(expect.arrayContaining([".gitignore", "tsconfig.json"]));
});

test.each([
  ["Café Menu", "cafe-menu", "Café Menu", "Café Menu"],
  ["ज्वार", "applet", "ज्वार", "ज्वार"],
  ["vite", "vite-app", "Vite", "Vite"],
  [
    "a_name_that_is_far_too_long",
    "a-name-that-is-far-too-long",
    "A name that is far t",
    "A name that is far t",
  ],
  [`$&"<b>'`, "b", `$&"<b>'`, "$&#38;&#34;&#60;b&#62;'"],
])("the folder %s gives a valid name, and stays text", async (folder, name, title, escaped) => {
  await create([inScratch(folder)], own);
  expect(JSON.parse(read(folder, "package.json")).name).toBe(name);
  expect(read(folder, "vite.config.ts")).toContain(`name: ${JSON.stringify(title)}`);
  expect(read(folder, "index.html")).toContain(`<title>${escaped}</title>`);
  expect(read(folder, "src/app.tsx")).toContain(`title="${escaped}"`);
  const command = /cd .*/.exec(log.mock.lastCall[0])[0];
  expect(path.basename(String(execFileSync("sh", ["-c", `${command} && pwd`])))).toBe(`${folder}\n`);
});

test("a new repository's folder will do, and any other that holds something is left alone", async () => {
  write("cloned/.git/HEAD", "");
  await create([inScratch("cloned")], own);
  write("used/index.html", "Mine");
  await expect(create([inScratch("used")], own)).rejects.toThrow("is not empty: it holds index.html");
  await expect(create([inScratch("used/index.html")], own)).rejects.toThrow("is a file");
  expect([readdirSync(inScratch("used")), read("used/index.html")]).toEqual([["index.html"], "Mine"]);
});

test("a link to nowhere is named as such", async () => {
  symlinkSync("gone", inScratch("link"));
  await expect(create([inScratch("link")], own)).rejects.toThrow("is a link to gone, which does not exist");
});

test.each([
  [[], "takes one folder"],
  [["a", "b"], "takes one folder"],
  [["--force"], "no option --force"],
])("the arguments %j are refused", async (args, message) => {
  await expect(create(args, own)).rejects.toThrow(message);
});
