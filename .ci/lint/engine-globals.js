import globals from "globals";
import { isEngine } from "./table.js";
import { unitOf } from "./units.js";

// `globalThis` belongs to the language, but it leads to all that the host has.
const isLanguage = (name) => name !== "globalThis" && Object.hasOwn(globals.builtin, name);

function isInTypeQuery({ parent }) {
  return parent.type === "TSQualifiedName" ? isInTypeQuery(parent) : parent.type === "TSTypeQuery";
}

export const engineGlobals = {
  meta: {
    type: "problem",
    schema: [],
    messages: { global: "The engine may not use the host's `{{name}}`. Have the Host provide it." },
  },
  create(context) {
    if (!isEngine(unitOf(context.settings.root, context.filename))) return {};
    return {
      Program() {
        const { through, variables } = context.sourceCode.scopeManager.globalScope;
        const references = new Set([...through, ...variables.flatMap((variable) => variable.references)]);
        for (const { identifier: node, isValueReference } of references) {
          if (isValueReference === false || isInTypeQuery(node) || isLanguage(node.name)) continue;
          context.report({ node, messageId: "global", data: { name: node.name } });
        }
      },
    };
  },
};
