import { isMissing, missingPackage } from "../hosts/node/optional.js";

/** Imports a package that the kit cannot do without, but that authors install themselves. */
export async function importPeer<Module>(name: string): Promise<Module> {
  try {
    // eslint-disable-next-line local/imports -- with a literal name, Vite would fail before we could say what to install
    return (await import(/* @vite-ignore */ name)) as Module;
  } catch (error) {
    throw isMissing(error, name) ? missingPackage(name, "solid-responder/testing", error) : error;
  }
}
