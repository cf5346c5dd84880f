import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { chainBetween, readFamilies } from "./families.js";
import { hasRow, isEngine, reachOf } from "./table.js";
import { areaOf, importedUnit, namesPackage, PACKAGE_NAME, unitOf } from "./units.js";

// Each judge returns a function from an import to the id of its fault and the message's data, or to nothing.

const judgeSource = (_root, unit) => (specifier, target) => {
  if (target) return reachOf(unit).has(target) ? undefined : ["table"];
  if (!isEngine(unit)) return undefined;
  if (isBuiltin(specifier)) return ["node"];
  const isSolid = /^(solid-js(\/|$)|@solidjs\/|@solid-primitives\/)/.test(specifier);
  return isSolid ? ["solid"] : undefined;
};

function judgeComponent(root, unit) {
  const families = readFamilies(root);
  return (_specifier, target) => {
    if (!target || target === unit || target === "src/index") return undefined;
    if (areaOf(target) !== "components") return ["component"];
    // The entry imports every family, so the fault lies with the family that imports it.
    if (unit === "components/index") return undefined;
    if (target === "components/index") return ["entry"];
    const chain = chainBetween(families, target, unit);
    return chain && ["cycle", { chain: [unit, ...chain].join(" > ") }];
  };
}

const judgeUserOf = (areas) => (root) => {
  const { exports } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const names = Object.keys(exports).map((entry) => path.posix.join(PACKAGE_NAME, entry));
  return (specifier, target) => {
    const allowed = namesPackage(specifier, PACKAGE_NAME)
      ? names.includes(specifier)
      : !target || areas.includes(areaOf(target));
    return allowed ? undefined : ["public", { names: names.join(", ") }];
  };
};

const JUDGES = {
  src: judgeSource,
  components: judgeComponent,
  demos: judgeUserOf(["demos"]),
  docs: judgeUserOf(["docs", "demos"]),
};

function specifierOf(node) {
  if (node.type === "TemplateLiteral") {
    const start = node.quasis[0].value.cooked;
    // A computed name is taken for a folder that has no row.
    return node.expressions.length === 0 ? start : start && `${start}*`;
  }
  return typeof node.value === "string" ? node.value : undefined;
}

export const imports = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      noRow: "{{unit}} has no row in the import table. Add one to .ci/lint/table.js.",
      table: "{{unit}} may not import {{target}}. The import table is in .ci/lint/table.js.",
      solid: "{{unit}} is part of the engine, which may not import Solid.",
      node: "{{unit}} is part of the engine, which may not import Node's modules.",
      component: "Components import only src/index.ts and each other, not {{target}}.",
      entry: "The package's entry imports every family. Import from src/index.ts or the family's own file.",
      cycle: "Families of components may not import each other in a cycle: {{chain}}.",
      public: "Import the package as its users do, by a public name: {{names}}.",
      computed: "Name the module with a string, so that the import can be checked.",
    },
  },
  create(context) {
    const { root } = context.settings;
    const unit = unitOf(root, context.filename);
    if (areaOf(unit) === "src" && !hasRow(unit)) {
      return {
        Program: (node) => context.report({ loc: node.loc.start, messageId: "noRow", data: { unit } }),
      };
    }
    const judge = JUDGES[areaOf(unit)]?.(root, unit);
    if (!judge) return {};

    function check({ source: node }) {
      if (!node) return;
      const specifier = specifierOf(node);
      if (!specifier) return context.report({ node, messageId: "computed" });
      const target = importedUnit(root, context.filename, specifier);
      const [messageId, data] = judge(specifier, target) ?? [];
      if (messageId) context.report({ node, messageId, data: { unit, target, ...data } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
