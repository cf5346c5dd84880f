const VERSIONS: Record<string, string | undefined> = {
  // Without the version of Solid named, npm would take Solid 2 for the library's own peer.
  "@solidjs/testing-library": "@solidjs/testing-library solid-js@1",
};

export const missingPackage = (name: string, purpose: string, cause?: unknown): Error =>
  new Error(
    `${purpose} needs the package ${name}. Install it: npm install --save-dev ${VERSIONS[name] ?? name}`,
    { cause },
  );

/** Whether an error says that this very package is not installed, and not that it failed. */
export const isMissing = (error: unknown, name: string): boolean =>
  error instanceof Error &&
  /cannot find|failed to (resolve|load)|not find/i.test(error.message) &&
  error.message.replace(/'/g, '"').includes(`"${name}"`);

/** Imports a package that the kit cannot do without, but that authors install themselves. */
export async function importPeer<Module>(name: string): Promise<Module> {
  try {
    // eslint-disable-next-line local/imports -- with a literal name, Vite would fail before we could say what to install
    return (await import(/* @vite-ignore */ name)) as Module;
  } catch (error) {
    throw isMissing(error, name) ? missingPackage(name, "solid-responder/testing", error) : error;
  }
}
