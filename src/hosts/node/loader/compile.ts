import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Babel from "@babel/core";
import { findInstalled, requireOptional } from "../optional.js";
import { checkVersions } from "../versions.js";

const PACKAGES = ["@babel/core", "@babel/preset-typescript", "babel-preset-solid"] as const;

const ENVIRONMENT = { MODE: "production", PROD: true, DEV: false, SSR: false, BASE_URL: "/" };

export const needsCompiling = (url: URL): boolean => /\.(m?ts|[jt]sx)$/.test(url.pathname);

let isInstalled: boolean | undefined;

export const hasCompiler = (): boolean => (isInstalled ??= PACKAGES.every(findInstalled));

/** Gives a module the `import.meta.env` of a Vite build. */
const viteEnvironment = ({ template }: typeof Babel): Babel.PluginObj => ({
  visitor: {
    Program(program) {
      program.unshiftContainer(
        "body",
        template.statement.ast(`import.meta.env = ${JSON.stringify(ENVIRONMENT)};`),
      );
    },
  },
});

/** Strips types, and compiles JSX as vite-plugin-solid does. */
export function compile(url: URL): string {
  const filename = fileURLToPath(url);
  checkVersions(`Compiling ${basename(filename)}`, PACKAGES);
  const [babel, typescript, solid] = PACKAGES.map(requireOptional) as [typeof Babel, object, object];

  const source = readFileSync(filename, "utf8");
  const result = babel.transformSync(source, {
    filename,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    compact: false,
    sourceMaps: "inline",
    presets: [...(filename.endsWith("x") ? [solid] : []), [typescript, { allowDeclareFields: true }]],
    plugins: source.includes("import.meta.env") ? [viteEnvironment] : [],
  });
  return result?.code ?? "";
}
