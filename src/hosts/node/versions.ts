import { installedPackage } from "./package-json.js";

// npm refuses to install beside a version that an optional peer's range leaves out, even for a feature that is never
// used. So package.json gives the tools no range, and each feature checks the ones that it uses.

/** The major version that works. Solid 1's JSX compiler runs only on Babel 7. */
const MAJORS = {
  "solid-js": 1,
  "@babel/core": 7,
  "@babel/preset-env": 7,
  "@babel/preset-typescript": 7,
  "babel-preset-solid": 1,
  "core-js": 3,
  fflate: 0.8,
};

type PackageName = keyof typeof MAJORS;

/** npm moves these to another major version only all at once. */
const BABEL: readonly PackageName[] = ["@babel/core", "@babel/preset-env", "@babel/preset-typescript"];

/** Throws if any of the packages is missing or of the wrong major version, with one command that fixes them all. */
export function checkVersions(purpose: string, names: readonly PackageName[], from = import.meta.url): void {
  const versionOf = (name: PackageName) => installedPackage(name, from)?.["version"] as string | undefined;
  const isWrong = (name: PackageName) => !versionOf(name)?.startsWith(`${MAJORS[name]}.`);
  const wrong = names.filter(isWrong);
  if (wrong.length === 0) return;
  const needs = wrong.map((name) => `${name} ${MAJORS[name]} (found ${versionOf(name) ?? "none"})`);
  const otherBabel = wrong.some((name) => /babel/.test(name)) ? BABEL.filter(versionOf).filter(isWrong) : [];
  const wanted = [...new Set([...wrong, ...otherBabel])].map((name) => `${name}@${MAJORS[name]}`);
  const command = wrong.includes("solid-js") ? "npm install" : "npm install --save-dev";
  throw new Error(`${purpose} needs ${needs.join(", ")}. Run: ${command} ${wanted.join(" ")}`);
}

/** With Solid 2, the first import would fail with a message that names neither the cause nor the fix. */
export const checkSolid = (from?: string): void =>
  checkVersions("This version of solid-responder", ["solid-js"], from);
