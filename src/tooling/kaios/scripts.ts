import type { Rolldown } from "vite";
import type { Files } from "../public-files.js";
import { addAbortController } from "./abort-controller.js";
import { showErrorsOnScreen } from "./error-screen.js";
import { lower } from "./lower.js";
import { projectCodeIn } from "./modules.js";
import { peers } from "./peers.js";
import { neededPolyfills } from "./polyfills.js";

export const ERRORS = "assets/errors.js";
export const POLYFILLS = "assets/polyfills.js";

/** Minifies without bringing newer syntax back. */
async function minify(name: string, code: string): Promise<string> {
  const vite = await import("vite");
  const result = await vite.minify(name, code, { compress: { target: "es2015" } });
  const [error] = result.errors;
  if (error) throw new Error(`${name} could not be minified: ${error.message}`);
  return result.code;
}

/** Bundles the modules of these names into one classic script. */
async function bundle(names: readonly string[]): Promise<string> {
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

/** Lowers the bundle's script in place, and returns the scripts that must run ahead of it. */
export async function lowerScript(chunk: Rolldown.OutputChunk, minifies: boolean): Promise<Files> {
  const finish = async (name: string, code: string) => (minifies ? minify(name, code) : code);
  const errors = await lower(`(${showErrorsOnScreen.toString()})();`);
  // No KaiOS has Intl.Segmenter. Unlike core-js, these stand-ins must be lowered.
  const segmenter = await bundle(["unicode-segmenter/intl-polyfill"]);
  const abort = chunk.code.includes("AbortController") ? `(${addAbortController.toString()})();` : "";
  const applet = await lower(`${segmenter};\n${abort}\n${chunk.code}`);
  const needed = neededPolyfills(applet.polyfills, { all: applet.code, project: projectCodeIn(chunk) });
  const polyfills = await bundle(needed.map((name) => `core-js/modules/${name}.js`));
  chunk.code = await finish(chunk.fileName, applet.code);
  return new Map([
    [ERRORS, await finish(ERRORS, errors.code)],
    [POLYFILLS, await finish(POLYFILLS, polyfills)],
  ]);
}
