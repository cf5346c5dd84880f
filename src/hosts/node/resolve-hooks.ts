import type { LoadHook, ResolveHook } from "node:module";
import { assetModule } from "./loader/assets.js";
import { compile, hasCompiler, needsCompiling } from "./loader/compile.js";
import { findSource } from "./loader/find-source.js";
import { isSolidPackage } from "./loader/solid-packages.js";

// Neither hook awaits anything, so both serve `register` and the synchronous `registerHooks`.

/** Only the synchronous hooks see a `require`, and only they give `load` its conditions. */
const isImport = (conditions: Iterable<string> = ["import"]) => [...conditions].includes("import");

export const resolve: ResolveHook = (specifier, context, next) => {
  if (!isImport(context.conditions)) return next(specifier, context);
  // Other packages keep their builds for Node, since those for browsers need a DOM.
  const importer = context.parentURL?.startsWith("file:") ? context.parentURL : import.meta.url;
  if (isSolidPackage(specifier, importer)) {
    const conditions = ["browser", ...[...context.conditions].filter((each) => each !== "node")];
    // This condition leads to JSX that has not been compiled.
    if (hasCompiler()) conditions.push("solid");
    return next(specifier, { ...context, conditions });
  }
  return next(findSource(specifier, context.parentURL) ?? specifier, context);
};

export const load: LoadHook = (address, context, next) => {
  const isOurs =
    address.startsWith("file:") && isImport(context.conditions) && !context.importAttributes.type;
  if (!isOurs) return next(address, context);
  const url = new URL(address);
  const source = assetModule(url) ?? (needsCompiling(url) ? compile(url) : undefined);
  return source === undefined ? next(address, context) : { format: "module", source, shortCircuit: true };
};
