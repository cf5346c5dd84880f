import type { LoadHook, ResolveHook } from "node:module";
import { assetModule } from "./loader/assets.js";
import { compile, needsCompiling } from "./loader/compile.js";
import { findSource } from "./loader/find-source.js";

// Neither hook awaits anything, so both serve `register` and the synchronous `registerHooks`.

/** Only the synchronous hooks see a `require`, and only they give `load` its conditions. */
const isImport = (conditions: Iterable<string> = ["import"]) => [...conditions].includes("import");

export const resolve: ResolveHook = (specifier, context, next) => {
  if (!isImport(context.conditions)) return next(specifier, context);
  // For Solid alone: other packages' builds for browsers need a DOM.
  if (/^solid-js(\/|$)/.test(specifier)) {
    return next(specifier, { ...context, conditions: ["browser", ...context.conditions] });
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
