import { createRequire } from "node:module";
import { unlessThrows } from "../../services/errors.js";

const require = createRequire(import.meta.url);

/** The error for an optional package that `purpose` needs, with the command that installs it. */
export function missingPackage(name: string, purpose: string, cause?: unknown): Error {
  // Without the version of Solid named, npm would take Solid 2 for that library's own peer.
  const wanted = name === "@solidjs/testing-library" ? `${name} solid-js@1` : name;
  return new Error(`${purpose} needs the package ${name}. Install it: npm install --save-dev ${wanted}`, {
    cause,
  });
}

/** Whether an error says that this very package is not installed, and not that it failed. */
export const isMissing = (error: unknown, name: string): boolean =>
  error instanceof Error &&
  /cannot find|failed to (resolve|load)|not find/i.test(error.message) &&
  error.message.replace(/'/g, '"').includes(`"${name}"`);

/** The path of an installed module, if there is one. */
export const findInstalled = (name: string): string | undefined => unlessThrows(() => require.resolve(name));

/** Loads a package that authors install themselves, or gives undefined if they have not. */
export function requireOptional(name: string): unknown {
  try {
    return require(name);
  } catch (error) {
    if (isMissing(error, name)) return undefined;
    throw error;
  }
}
