import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { chainBetween } from "../../.ci/lint/families.js";

const root = path.resolve(import.meta.dirname, "../..");
const withoutEnding = (file) => file.replace(/\.[jt]sx?$/, "");

test("no module loads itself by way of others", () => {
  const imports = new Map();
  for (const folder of ["src", "components"]) {
    for (const name of readdirSync(path.join(root, folder), { recursive: true })) {
      if (!/\.tsx?$/.test(name)) continue;
      const file = path.join(folder, name);
      const found = readFileSync(path.join(root, file), "utf8").matchAll(
        /^(?:import|export) (?!type )[^;]*?from "(\.[^"]*)"/gm,
      );
      imports.set(
        withoutEnding(file),
        [...found].map(([, to]) => withoutEnding(path.join(path.dirname(file), to))),
      );
    }
  }
  expect(imports.get("components/index")).toContain("src/index");
  const circles = [...imports].flatMap(([file, targets]) =>
    targets.map((target) => chainBetween(imports, target, file)),
  );
  expect(circles.filter(Boolean)).toEqual([]);
});
