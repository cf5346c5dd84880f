import { rmSync } from "node:fs";
import path from "node:path";
import type { Plugin, ResolvedConfig, Rolldown, UserConfig } from "vite";
import { publicFiles } from "../public-files.js";
import { projectName } from "../run/storage-folder.js";
import { checkViteVersion } from "../vite-version.js";
import { fontFiles } from "./fonts.js";
import { launch } from "./launcher.js";
import { builtFilesIn, HOST_PACKAGES, manifestOf } from "./manifest.js";
import { ENTRY, linuxModules } from "./modules.js";
import { checkLinuxOptions, type LinuxOptions } from "./options.js";
import { toScript } from "./script.js";
import { serviceOf } from "./service.js";

const SCRIPT = "app.js";

/** It is configured as a build for a client, since one for a server would get Solid's JSX for servers and lose `new URL("./a.png", import.meta.url)`. */
const configOf = ({ build = {} }: UserConfig): UserConfig => ({
  base: "./",
  environments: { client: { keepProcessEnv: true } },
  resolve: { conditions: ["module", "node", "production"], mainFields: ["module", "main"] },
  build: {
    outDir: build.outDir ?? "dist-linux",
    // The folder may hold what a user installed or saved there.
    emptyOutDir: false,
    copyPublicDir: false,
    target: "node20",
    sourcemap: "hidden",
    modulePreload: false,
    cssCodeSplit: false,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    rolldownOptions: {
      input: ENTRY,
      platform: "node",
      checks: { bundlerTimings: false },
      output: {
        entryFileNames: SCRIPT,
        assetFileNames: ({ names }) =>
          names[0] === "style.css" ? "assets/style.css" : "assets/[name]-[hash][extname]",
        codeSplitting: false,
        sourcemapExcludeSources: true,
        sourcemapPathTransform: (source) => source.replace(/^(\.\.[\\/])+/, ""),
        // V8 holds a text that is all ASCII in half the memory.
        minify: build.minify !== false && { compress: true, mangle: true, codegen: { asciiOnly: true } },
      },
    },
  },
});

function turnIntoScript(context: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void {
  const chunk = bundle[SCRIPT] as Rolldown.OutputChunk;
  const map = bundle[`${SCRIPT}.map`] as Rolldown.OutputAsset;
  chunk.code = toScript(chunk.code, context.parse(chunk.code));
  const fields = JSON.parse(Buffer.from(map.source).toString()) as { mappings: string };
  map.source = JSON.stringify({ ...fields, mappings: `;${fields.mappings}` });
}

/** Makes `vite build` write `dist-linux/`, a folder that runs on a Linux display with `npm install && node .`. */
export function linux(options: LinuxOptions = {}): Plugin[] {
  checkLinuxOptions(options);
  const packages = [...new Set([...HOST_PACKAGES, ...(options.external ?? [])])];
  let config: ResolvedConfig;
  let outdated: string[] = [];
  const folder = () => path.resolve(config.root, config.build.outDir);

  const output: Plugin = {
    name: "solid-responder:linux",
    apply: "build",
    enforce: "post",
    config: configOf,

    async configResolved(resolved) {
      config = resolved;
      checkViteVersion("linux()", (await import("vite")).version);
    },

    generateBundle: {
      order: "post",
      handler(_, bundle) {
        turnIntoScript(this, bundle);
        const name = projectName(config.root);
        const files = fontFiles();
        files.set(
          "index.js",
          `(${launch.toString()})(require, __dirname, (id, options) => import(id, options));\n`,
        );
        files.set(...serviceOf(name));
        for (const [file, content] of publicFiles(config.publicDir)) {
          if (files.has(file) || file in bundle || /^(package(-lock)?\.json|app\.cache)$/.test(file))
            this.error(`The built folder has its own ${file}. Rename the one in ${config.publicDir}.`);
          files.set(file, content);
        }
        const written = [...Object.keys(bundle), ...files.keys()];
        outdated = builtFilesIn(folder()).filter((file) => !written.includes(file));
        files.set("package.json", manifestOf(config.root, name, packages, written));
        for (const [fileName, source] of files) this.emitFile({ type: "asset", fileName, source });
      },
    },

    writeBundle() {
      for (const file of outdated) rmSync(path.join(folder(), file), { force: true });
    },
  };
  return [linuxModules(options, packages), output];
}
