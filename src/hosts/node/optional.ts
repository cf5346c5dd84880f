import { createRequire } from "node:module";

const VERSIONS: Record<string, string | undefined> = {
  // Without the version of Solid named, npm would take Solid 2 for the library's own peer.
  "@solidjs/testing-library": "@solidjs/testing-library solid-js@1",
  "@babel/core": "@babel/core@7",
  "@babel/preset-env": "@babel/preset-env@7",
  "@babel/preset-typescript": "@babel/preset-typescript@7",
  "babel-preset-solid": "babel-preset-solid@1",
  "core-js": "core-js@3",
  fflate: "fflate@0.8",
};

const require = createRequire(import.meta.url);

export function missingPackage(wanted: string | readonly string[], purpose: string, cause?: unknown): Error {
  const names = [wanted].flat();
  const what =
    names.length === 1 ? `package ${names.join()}. Install it` : `packages ${names.join(", ")}. Install them`;
  const versions = names.map((name) => VERSIONS[name] ?? name).join(" ");
  return new Error(`${purpose} needs the ${what}: npm install --save-dev ${versions}`, { cause });
}

/** Whether an error says that this very package is not installed, and not that it failed. */
export const isMissing = (error: unknown, name: string): boolean =>
  error instanceof Error &&
  /cannot find|failed to (resolve|load)|not find/i.test(error.message) &&
  error.message.replace(/'/g, '"').includes(`"${name}"`);

/** The path of an installed module, if there is one. */
export function findInstalled(name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

/** Loads a package that authors install themselves, or gives undefined if they have not. */
export function requireOptional(name: string): unknown {
  try {
    return require(name);
  } catch (error) {
    if (isMissing(error, name)) return undefined;
    throw error;
  }
}
