import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkSolid, checkVersions } from "../../../src/hosts/node/versions.js";

/** A file of a project in which these versions are installed. */
function projectWith(versions) {
  const root = mkdtempSync(path.join(tmpdir(), "responder-versions-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, version] of Object.entries(versions)) {
    mkdirSync(path.join(root, "node_modules", name), { recursive: true });
    writeFileSync(path.join(root, "node_modules", name, "package.json"), JSON.stringify({ version }));
  }
  return path.join(root, "src/app.tsx");
}

test.each(["2.0.6", "2.0.0-beta.1", "10.0.0"])("Solid %s is refused, with the fix", (version) => {
  expect(() => checkSolid(projectWith({ "solid-js": version }))).toThrow(
    `needs solid-js 1 (found ${version}). Run: npm install solid-js@1`,
  );
});

test("only the packages that a feature uses are checked", () => {
  const file = projectWith({ "@babel/core": "8.1.0", "core-js": "3.40.0", fflate: "0.8.2" });
  expect(() => checkVersions("It", ["core-js", "fflate"], file)).not.toThrow();
});

test("one command fixes what is missing and what is wrong, and moves the rest of Babel along", () => {
  const file = projectWith({ "@babel/core": "8.1.0", "@babel/preset-typescript": "8.1.0", fflate: "0.7.4" });
  expect(() => checkVersions("It", ["@babel/core", "core-js", "fflate"], file)).toThrow(
    "It needs @babel/core 7 (found 8.1.0), core-js 3 (found none), fflate 0.8 (found 0.7.4). " +
      "Run: npm install --save-dev @babel/core@7 core-js@3 fflate@0.8 @babel/preset-typescript@7",
  );
});
