import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { areaOf, importedUnit, unitOf } from "./units.js";

// Each linted component asks about all the others, and an editor keeps this module loaded through edits.
const scanned = new Map();

function specifiersIn(file) {
  const { mtimeMs } = statSync(file);
  if (scanned.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    scanned.set(file, { mtimeMs, specifiers: importedFiles.map(({ fileName }) => fileName) });
  }
  return scanned.get(file).specifiers;
}

/** For each family of components, the families that its files import. */
export function readFamilies(root) {
  const folder = path.join(root, "components");
  const families = new Map();
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.[jt]sx?$/.test(name)) continue;
    const file = path.join(folder, name);
    const family = unitOf(root, file);
    if (!families.has(family)) families.set(family, new Set());
    for (const specifier of specifiersIn(file)) {
      const target = importedUnit(root, file, specifier);
      if (target && areaOf(target) === "components") families.get(family).add(target);
    }
  }
  return families;
}

/** The shortest chain of imports from one family to another, if there is one. */
export function chainBetween(families, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [family, chain] of chains) {
    for (const next of families.get(family) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return chains.get(to);
}
