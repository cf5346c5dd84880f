import path from "node:path";

export const PACKAGE_NAME = "solid-responder";

export const namesPackage = (specifier, name) => specifier === name || specifier.startsWith(`${name}/`);

export const areaOf = (unit) => unit.split("/")[0];

/** A path's first two names, or in the engine and the hosts three: `src/engine/tree`, `components/menus`, `src/index`. */
export function unitOf(root, file) {
  const [area, name = "index", inner] = path.relative(root, file).split(path.sep);
  const isNested = area === "src" && inner && (name === "engine" || name === "hosts");
  return isNested ? `${area}/${name}/${path.parse(inner).name}` : `${area}/${path.parse(name).name}`;
}

/** The unit of ours that `file` imports as `specifier`, or nothing for another package. */
export function importedUnit(root, file, specifier) {
  if (specifier === PACKAGE_NAME) return "components/index";
  if (specifier === `${PACKAGE_NAME}/node`) return "src/hosts/node";
  if (namesPackage(specifier, PACKAGE_NAME)) return `src/${specifier.split("/")[1]}`;
  if (specifier.startsWith(".")) return unitOf(root, path.resolve(path.dirname(file), specifier));
  // Vite resolves these from the project's root.
  if (specifier.startsWith("/")) return unitOf(root, path.join(root, specifier));
  return undefined;
}
