import { join } from "node:path";
import { expect, test } from "vitest";
import { createProgram, exportsOf } from "../../docs/site/build/compiler.js";
import { Repository } from "../../docs/site/build/repository.js";

test("every public export is named in a page", () => {
  const repository = new Repository(process.cwd());
  const entries = Object.values(JSON.parse(repository.text("package.json")).exports).flatMap(
    ({ types }) => types?.replace(/^\.\/dist\/(.*)\.d\.ts$/, "$1.ts") ?? [],
  );
  expect(entries).toContain("components/index.ts");
  const program = createProgram(repository.root, entries);
  const words = new Set(repository.pages().flatMap((page) => repository.text(page).match(/\w+/g)));

  const unnamed = entries.flatMap((entry) => {
    const path = join(repository.root, entry);
    expect(program.getSourceFile(path), entry).toBeDefined();
    return [...exportsOf(program, path).keys()]
      .filter((name) => !words.has(name))
      .map((name) => `${entry}: ${name}`);
  });
  expect(unnamed).toEqual([]);
});
