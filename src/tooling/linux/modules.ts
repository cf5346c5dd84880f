import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin, ResolvedConfig } from "vite";
import { isSolidPackage } from "../../hosts/node/loader/solid-packages.js";
import { projectName } from "../run/storage-folder.js";
import type { LinuxOptions } from "./options.js";

export const ENTRY = "\0solid-responder:linux";
const PRELUDE = `${ENTRY}-prelude`;
const SELF = fileURLToPath(import.meta.url);

/** A module of this package, by its path from here. */
const own = (name: string) => path.join(SELF, "..", name + path.extname(SELF)).replaceAll(path.sep, "/");

function entryOf(root: string, { applet = "src/app.tsx", startOptions }: LinuxOptions): string {
  function specifier(option: string, file: string): string {
    if (existsSync(path.resolve(root, file))) return JSON.stringify(path.resolve(root, file));
    throw new Error(
      `${file} does not exist. Give linux() its path from the project's root as \`${option}\`.`,
    );
  }
  return `import ${JSON.stringify(PRELUDE)};
import { main } from ${JSON.stringify(own("main"))};
import * as exports from ${specifier("applet", applet)};
${startOptions ? `import startOptions from ${specifier("startOptions", startOptions)};` : "const startOptions = {};"}
main({ ...${JSON.stringify({ name: projectName(root), file: applet })}, exports, startOptions });`;
}

function refuseNativeCode(id: string): void {
  const [folder, name = id] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id) ?? [];
  if (id.endsWith(".node") || (folder && existsSync(path.join(folder, "binding.gyp"))))
    throw new Error(
      `${name} has native code, which cannot be bundled. Name the package that you import in linux()'s \`external\`.`,
    );
}

/** Gives the bundle its entry, and the modules that differ from a site's. It leaves `packages` out. */
export function linuxModules(options: LinuxOptions, packages: readonly string[]): Plugin {
  let config: ResolvedConfig;
  let forBrowsers: ReturnType<typeof import("vite").createIdResolver>;
  return {
    name: "solid-responder:linux-modules",
    apply: "build",
    enforce: "pre",
    async configResolved(resolved) {
      config = resolved;
      forBrowsers = (await import("vite")).createIdResolver(config, {
        conditions: ["solid", "browser", "module", "production"],
      });
    },
    resolveId(id, importer) {
      if (id === ENTRY || id === PRELUDE) return id;
      if (id === "./optional.js" && importer === own("../../hosts/node/noto-fonts"))
        return own("built-fonts");
      if (
        id === "node:crypto" &&
        importer?.startsWith(path.dirname(own("../../services/storage/files/lock")))
      )
        return own("lazy-crypto");
      if (isBuiltin(id) || packages.some((name) => `${id}/`.startsWith(`${name}/`)))
        return { id, external: true };
      // Other packages keep their builds for Node, since those for browsers need a DOM.
      const from = importer && path.isAbsolute(importer) ? importer : SELF;
      return isSolidPackage(id, from) ? forBrowsers(this.environment, id, importer) : undefined;
    },
    load(id) {
      if (id === ENTRY) return entryOf(config.root, options);
      if (id === PRELUDE) return `import { prepare } from ${JSON.stringify(own("main"))}; prepare();`;
      // Vite's own helper reports a failed import to `window`, which Node lacks.
      if (id === "\0vite/preload-helper.js") return "export const __vitePreload = (load) => load();";
      refuseNativeCode(id);
      return undefined;
    },
  };
}
