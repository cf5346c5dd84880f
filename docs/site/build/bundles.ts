import { join } from "node:path";
import { build, type Alias, type InlineConfig, type Rolldown } from "vite";
import solid from "vite-plugin-solid";
import { COMPILER, RUNTIME } from "../playground/protocol.js";
import type { Site } from "./site.js";

async function bundle(
  root: string,
  entry: string,
  format: "es" | "iife",
  alias: Alias[],
  extra: InlineConfig,
) {
  const result = await build({
    ...extra,
    root,
    configFile: false,
    logLevel: "error",
    resolve: { alias },
    define: { "process.env.NODE_ENV": '"production"', "process.env": "{}" },
    build: {
      write: false,
      target: "es2022",
      reportCompressedSize: false,
      lib: { entry: join(root, "docs/site/playground", entry), formats: [format], name: "playground" },
      rolldownOptions: { output: { codeSplitting: false, minify: true } },
    },
  });
  const [{ output }] = result as [Rolldown.RolldownOutput];
  return { content: output[0].code };
}

/**
 * The playground's two scripts, each one file that imports nothing: the frame can load no other, and Babel's needs
 * stay out of the site's build. `ownName` resolves the package's name.
 */
export function playgroundBundles(root: string, ownName: readonly Alias[]): Site {
  const shim = (file: string) => join(root, "docs/site/playground", file);
  const fonts = { find: /^@fontsource\/.*\.css$/, replacement: shim("frame-fonts.ts") };
  const assert = { find: /^assert$/, replacement: shim("assert.cts") };
  return new Map([
    [
      RUNTIME,
      () => bundle(root, "frame.tsx", "iife", [...ownName, fonts], { plugins: [solid({ hot: false })] }),
    ],
    [COMPILER, () => bundle(root, "compiler.ts", "es", [assert], {})],
  ]);
}
