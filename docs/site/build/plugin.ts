import { existsSync } from "node:fs";
import { extname, join, relative } from "node:path";
import { normalizePath, type Alias, type Plugin, type Rolldown } from "vite";
import { COMPILER, RUNTIME } from "../playground/protocol.js";
import { playgroundBundles } from "./bundles.js";
import { HOME, NOT_FOUND } from "./paths.js";
import { createSite, renderSite, type Output, type Site } from "./site.js";

const SCRIPT = "docs/site/client/main.ts";
const STYLES = "docs/site/styles/site.css";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": "text/markdown; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".jpg": "image/jpeg",
};

/** Serves the site at `/`, making each page when it is first asked for. `ownName` resolves the package's name. */
export function serveDocs(ownName: readonly Alias[]): Plugin {
  return {
    name: "solid-responder:serve-docs",
    configureServer(server) {
      const { root } = server.config;
      const bundles = playgroundBundles(root, ownName);
      const made = new Map<string, Output | Promise<Output>>();
      let site: Site | undefined;

      server.watcher.on("all", (_event, path) => {
        const file = normalizePath(relative(root, path));
        if (!/^(docs|demos|components|src)\/|^README/.test(file)) return;
        site = undefined;
        for (const address of made.keys()) {
          const isCurrent = address === COMPILER || (address === RUNTIME && file.endsWith(".md"));
          if (!isCurrent || file.startsWith("docs/site/")) made.delete(address);
        }
        // Vite reloads modules by itself, but does not know that pages depend on Markdown and on the examples' source.
        if (/\.md$|^docs\/(examples|images)\//.test(file)) server.hot.send("docs:changed");
      });

      async function outputAt(address: string): Promise<Output | undefined> {
        site ??= createSite(root, { styles: STYLES, scripts: ["@vite/client", SCRIPT] });
        const output = made.get(address) ?? (site.get(address) ?? bundles.get(address))?.();
        if (output) made.set(address, output);
        return output;
      }

      server.middlewares.use((request, response, next) => {
        const address = (request.url ?? "").replace(/^\/|\?.*/g, "") || HOME;
        // The demos and all modules go on working while the docs are broken.
        if (!/^(components\/)?[\w-]+\.(html|md)$|^[\w-]+\.(js|json|txt)$|^source\//.test(address))
          return next();
        outputAt(address).then((output) => {
          if (!output) return next();
          const type = TYPES[extname(address)] ?? `image/${extname(address).slice(1)}`;
          response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(output.content);
        }, next);
      });

      // This runs once Vite has served what it can, but before it serves the repository's own HTML files.
      return () =>
        server.middlewares.use((request, response, next) => {
          const path = (request.url ?? "").replace(/\?.*/, "");
          const isFile = path.endsWith(".html") && existsSync(join(root, path));
          if (isFile || !request.headers.accept?.includes("text/html")) return next();
          outputAt(NOT_FOUND).then(
            (output) => response.writeHead(404, { "content-type": TYPES[".html"] }).end(output?.content),
            next,
          );
        });
    },
  };
}

function builtName(bundle: Rolldown.OutputBundle, source: string): string {
  const built = Object.values(bundle).find((file) =>
    file.type === "chunk" ? file.facadeModuleId?.endsWith(source) : file.originalFileNames.includes(source),
  );
  if (!built) throw new Error(`Vite made nothing of ${source}.`);
  return built.fileName;
}

/** Builds the site and the demos into dist-docs/. */
export function buildDocs(ownName: readonly Alias[]): Plugin {
  let root = "";
  return {
    name: "solid-responder:build-docs",
    apply: "build",
    config: ({ build }) => ({
      base: "./",
      build: {
        outDir: build?.outDir ?? "dist-docs",
        target: "es2022",
        reportCompressedSize: false,
        // If assets were inlined, a font's style sheet would hold all of its subsets.
        assetsInlineLimit: 0,
        rolldownOptions: { input: { site: SCRIPT, styles: STYLES, demos: "demos/index.html" } },
      },
    }),
    configResolved: (config) => void (root = config.root),
    generateBundle: {
      order: "post",
      async handler(_options, bundle) {
        const site = createSite(root, {
          styles: builtName(bundle, STYLES),
          scripts: [builtName(bundle, SCRIPT)],
        });
        const files = await renderSite(new Map([...site, ...playgroundBundles(root, ownName)]));
        for (const [fileName, source] of files) this.emitFile({ type: "asset", fileName, source });
      },
    },
  };
}
