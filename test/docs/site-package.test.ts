import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { allTokens } from "../../docs/site/build/document.js";
import { targetOf } from "../../docs/site/build/links.js";
import { Repository } from "../../docs/site/build/repository.js";

const repository = new Repository(process.cwd());

/** What npm would pack, asked of a copy that has no script to build the code. */
function packedFiles() {
  const copy = mkdtempSync(join(tmpdir(), "solid-responder-pack-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ["docs", "README.md", "CHANGELOG.md", "src", "components", "demos"])
    cpSync(path, join(copy, path), { recursive: true });
  const manifest = { ...JSON.parse(repository.text("package.json")), scripts: {} };
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const [{ files }] = JSON.parse(execSync("npm pack --dry-run --json", { cwd: copy, encoding: "utf8" }));
  return files.map(({ path }) => path);
}

test("the package has the manual, with every file and folder that it links to", () => {
  const packed = packedFiles();
  expect(packed).toEqual(expect.arrayContaining(repository.pages()));
  expect(packed.filter((file) => file.startsWith("docs/site/"))).toEqual([]);

  const missing = ["README.md", "CHANGELOG.md", ...repository.pages()].flatMap((page) =>
    allTokens(repository.document(page).tokens)
      .filter(({ type }) => type === "link" || type === "image")
      .filter(({ href }) => !URL.canParse(href))
      .map(({ href }) => targetOf(page, href).file)
      .filter((file) => !packed.some((each) => each === file || each.startsWith(`${file}/`)))
      .map((file) => `${page} links to ${file}`),
  );
  expect(missing).toEqual([]);
});
