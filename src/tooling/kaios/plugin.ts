import type { Plugin, ResolvedConfig, Rolldown } from "vite";
import { readPackageJson } from "../../hosts/node/package-json.js";
import { WORKER } from "../../services/device/kaios.js";
import { publicFiles, type Files } from "../public-files.js";
import { iconPath, iconsOf } from "./icons.js";
import { manifestsOf } from "./manifests.js";
import { readOptions, type App, type KaiosOptions } from "./options.js";
import { rewritePage } from "./page.js";
import { checkPeers } from "./peers.js";
import { checkPermissions } from "./permissions.js";
import { ERRORS, lowerScript, POLYFILLS } from "./scripts.js";
import { servicesIn, type Service } from "./services.js";
import { relaySystemMessages } from "./worker.js";
import { zip } from "./zip.js";

const PACKAGE = "application.zip";
const SCRIPT_URL = "__kaiosScriptUrl";
/** The most that KaiStore takes. */
const MOST_BYTES = 20_000_000;

/** The files that KaiOS itself reads: the icons, the manifests, and the worker if a service can start a closed app. */
function systemFilesOf(app: App, icons: Map<number, Buffer>, services: readonly Service[]): Files {
  const files: Files = new Map();
  for (const [size, bytes] of icons) files.set(iconPath(size), bytes);
  for (const [name, manifest] of Object.entries(manifestsOf(app, Array.from(icons.keys()), services)))
    files.set(name, `${JSON.stringify(manifest, undefined, 2)}\n`);
  if (services.some(({ message }) => message))
    files.set(WORKER, `(${relaySystemMessages.toString()})(self, ${JSON.stringify(app.name)});\n`);
  return files;
}

/** Makes `vite build` write a KaiOS app into `dist-kaios/`, both as files and as `application.zip`. */
export function kaios(options: KaiosOptions): Plugin {
  let config: ResolvedConfig;
  let app: App;
  let icons: Map<number, Buffer>;
  let minifies = true;
  return {
    name: "solid-responder:kaios",
    apply: "build",
    enforce: "post",

    config({ build = {} }) {
      minifies = build.minify !== false;
      return {
        base: "/",
        build: {
          outDir: build.outDir ?? "dist-kaios",
          // Babel lowers the script, and it is minified after that.
          target: "esnext",
          minify: false,
          sourcemap: false,
          cssTarget: "firefox48",
          cssMinify: build.cssMinify ?? minifies,
          cssCodeSplit: false,
          modulePreload: false,
          // The policy of some versions allows no data: address.
          assetsInlineLimit: 0,
          // Advice to split the script cannot be followed here.
          chunkSizeWarningLimit: Infinity,
          rolldownOptions: {
            checks: { bundlerTimings: false },
            // A classic script has no `import.meta`, on which `new URL("./a.png", import.meta.url)` relies.
            transform: { define: { "import.meta.url": SCRIPT_URL, "import.meta.resolve": "undefined" } },
            output: {
              format: "iife",
              codeSplitting: false,
              intro: `var ${SCRIPT_URL} = document.currentScript.src;`,
            },
          },
        },
      };
    },

    async configResolved(resolved) {
      config = resolved;
      app = readOptions(options, readPackageJson(config.root));
      icons = iconsOf(app, config.root);
      for (const name of checkPermissions(app))
        config.logger.warn(`kaios() does not know the permission "${name}". Check its spelling.`);
      checkPeers((await import("vite")).version);
    },

    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        const page = bundle["index.html"];
        const chunk = Object.values(bundle).find((file) => file.type === "chunk");
        if (page?.type !== "asset" || !chunk)
          this.error("kaios() needs an index.html at the project's root.");
        page.source = rewritePage(Buffer.from(page.source).toString(), [ERRORS, POLYFILLS, chunk.fileName]);

        const systemFiles = systemFilesOf(app, icons, servicesIn(chunk));
        const files = publicFiles(config.build.copyPublicDir && config.publicDir);
        for (const [name, file] of Object.entries(bundle))
          if (file !== chunk) files.set(name, contentOf(file));
        for (const [fileName, source] of [...systemFiles, ...(await lowerScript(chunk, minifies))]) {
          if (files.has(fileName)) this.warn(`The project's own ${fileName} gives way to that of kaios().`);
          files.set(fileName, source);
          this.emitFile({ type: "asset", fileName, source });
        }
        files.set(chunk.fileName, chunk.code);

        const source = zip(files);
        if (source.length > MOST_BYTES) this.warn(`${PACKAGE} is larger than the 20 MB that KaiStore takes.`);
        this.emitFile({ type: "asset", fileName: PACKAGE, source });
      },
    },
  };
}

const contentOf = (file: Rolldown.OutputAsset | Rolldown.OutputChunk) =>
  file.type === "asset" ? file.source : file.code;
