import type { PluginObj, types } from "@babel/core";
import { peers } from "./peers.js";

type Babel = typeof import("@babel/core");

/** Gecko 48 has these, but Babel mistranslates an async function that holds one unless they are lowered too. */
const AROUND_AWAIT = [
  "transform-classes",
  "transform-spread",
  "transform-template-literals",
  "transform-computed-properties",
];

function refuse(what: string, source: string): never {
  throw new Error(`KaiOS 2.5 cannot parse ${what}, and it cannot be lowered: ${source}`);
}

/** Any one of these would keep the whole script from starting. */
const refuseWhatStaysModern: PluginObj = {
  visitor: {
    BigIntLiteral: ({ node }) => refuse("a BigInt", `${node.value}n`),
    RegExpLiteral({ node: { pattern, flags } }) {
      const structure = pattern.replace(/\\.|\[(\\.|[^\]\\])*\]/g, "_");
      if (/\(\?<[=!]/.test(structure)) refuse("a lookbehind", `/${pattern}/${flags}`);
      if (flags.includes("d")) refuse("the flag d", `/${pattern}/${flags}`);
    },
  },
};

const cleansUp = (node: types.Node): boolean =>
  node.type === "TryStatement"
    ? !!node.finalizer
    : node.type === "VariableDeclaration" && node.kind === "using";

/**
 * Whether the script has an iterator with work to do when a loop leaves it early: a generator that cleans up, or an
 * object with a `return` method. The language's own iterators have none.
 */
function hasIteratorToClose(babel: Babel, file: types.File): boolean {
  const { traverseFast, isFunction, isIdentifier, isStringLiteral } = babel.types;
  let found = false;
  traverseFast(file, (node) => {
    if (isIdentifier(node, { name: "return" }) || isStringLiteral(node, { value: "return" })) found = true;
    // An asynchronous generator is closed by `for await`, which is always lowered in full.
    if (isFunction(node) && node.generator && !node.async)
      traverseFast(node, (inner) => void (found ||= cleansUp(inner)));
  });
  return found;
}

/** Rewrites a script for Gecko 48, and lists the modules of core-js that Babel thinks it may then need. */
export async function lower(code: string): Promise<{ code: string; polyfills: string[] }> {
  const babel = peers("@babel/core") as Babel;
  const { version } = peers("core-js/package.json") as { version: string };
  // As a module, so that polyfills are asked for by imports, each of which gets a line of its own.
  const options = { configFile: false, babelrc: false, sourceType: "module" } as const;
  const file = (await babel.parseAsync(code, options)) as types.File;
  const result = await babel.transformFromAstAsync(file, code, {
    ...options,
    browserslistConfigFile: false,
    cloneInputAst: false,
    compact: false,
    comments: false,
    targets: { firefox: "48" },
    // Closing puts a `try` and a `finally` around every `for…of`.
    assumptions: { skipForOfIteratorClosing: !hasIteratorToClose(babel, file) },
    plugins: [refuseWhatStaysModern],
    presets: [
      [
        peers.resolve("@babel/preset-env"),
        { modules: false, useBuiltIns: "usage", corejs: version, include: AROUND_AWAIT },
      ],
    ],
  });
  const polyfills: string[] = [];
  const body = (result?.code ?? "").replace(/^import "core-js\/modules\/(.+)\.js";$/gm, (_, name: string) => {
    polyfills.push(name);
    return "";
  });
  // Babel's own functions would otherwise be globals.
  return { code: `(function () {\n"use strict";\n${body}\n})();\n`, polyfills };
}
