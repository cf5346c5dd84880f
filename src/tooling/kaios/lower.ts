import type { PluginObj } from "@babel/core";
import { peers } from "./peers.js";

/** These mend only arrays with a frozen length, yet would put slow script in place of two busy functions. */
const NOT_WORTH_IT = ["es.array.push", "es.array.unshift"];

/** Gecko 48 has these, but Babel fails or errs on an async function that holds one unless they are lowered too. */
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

/** Babel asks for every method of a collection once the collection is named, and a handset would parse them all. */
function isUnusedMethod(module: string, code: string): boolean {
  const method =
    /\/es\.(?:set|map|weak-map|typed-array|uint8-array|array-buffer)\.([a-z\d-]+)\.(?:v2\.)?js$/.exec(
      module,
    )?.[1];
  return method !== undefined && !new RegExp(`\\b${method.replaceAll("-", "")}\\b`, "i").test(code);
}

/** Rewrites a script for Gecko 48, and tells which modules of core-js it then needs. */
export async function lower(code: string): Promise<{ code: string; polyfills: string[] }> {
  const babel = peers("@babel/core") as typeof import("@babel/core");
  const { version } = peers("core-js/package.json") as { version: string };
  const result = await babel.transformAsync(code, {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    // As a module, so that polyfills are asked for by imports, each of which gets a line of its own.
    sourceType: "module",
    compact: false,
    comments: false,
    targets: { firefox: "48" },
    plugins: [refuseWhatStaysModern],
    presets: [
      [
        peers.resolve("@babel/preset-env"),
        {
          modules: false,
          useBuiltIns: "usage",
          corejs: version,
          include: AROUND_AWAIT,
          exclude: NOT_WORTH_IT,
        },
      ],
    ],
  });
  const polyfills: string[] = [];
  const body = (result?.code ?? "").replace(/^import "(core-js\/[^"]+)";$/gm, (_, name: string) => {
    polyfills.push(name);
    return "";
  });
  // Babel's own functions would otherwise be globals.
  return {
    code: `(function () {\n"use strict";\n${body}\n})();\n`,
    polyfills: polyfills.filter((name) => !isUnusedMethod(name, body)),
  };
}

/** Minifies without bringing newer syntax back. */
export async function minify(name: string, code: string): Promise<string> {
  const vite = await import("vite");
  const result = await vite.minify(name, code, { compress: { target: "es2015" } });
  const [error] = result.errors;
  if (error) throw new Error(`${name} could not be minified: ${error.message}`);
  return result.code;
}

/** One script of these modules. */
export async function bundlePolyfills(names: readonly string[]): Promise<string> {
  const { build } = await import("vite");
  const entry = "\0polyfills";
  const source = names.map((name) => `import ${JSON.stringify(peers.resolve(name))};`).join("\n");
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    plugins: [
      {
        name: "polyfills",
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    build: {
      write: false,
      minify: false,
      target: "es2015",
      modulePreload: false,
      rolldownOptions: { input: entry, output: { format: "iife" } },
    },
  });
  if (!("output" in result)) throw new Error("Vite gave no script for the polyfills.");
  return result.output[0].code;
}
