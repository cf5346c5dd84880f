import { unzipSync } from "fflate";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "vite";
import solid from "vite-plugin-solid";
import { kaios } from "../../src/tooling/vite.js";

const checkout = path.resolve(import.meta.dirname, "../..");

export const PAGE = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>App</title></head>
<body><script type="module" src="/main.tsx"></script></body></html>`;

/** The source of a main.tsx that mounts an export of one of the checkout's files. */
export const mounting = (name, file) => `import { mount } from "solid-responder";
import { ${name} } from ${JSON.stringify(path.join(checkout, file))};
mount(() => <${name} />, document.body);`;

/** Builds a project of these files with the plugin. Returns the package, and the files in it. */
export async function buildForKaios(sources, options, config = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "responder-kaios-")));
  const { NODE_ENV } = process.env;
  try {
    symlinkSync(path.join(checkout, "node_modules"), path.join(root, "node_modules"), "junction");
    for (const [name, content] of Object.entries({ "index.html": PAGE, ...sources })) {
      mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      writeFileSync(path.join(root, name), content);
    }
    // Under Vitest, Vite would otherwise bundle Solid's development build.
    process.env.NODE_ENV = "production";
    await build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [solid(), kaios(options)],
      resolve: {
        alias: [
          { find: /^solid-responder$/, replacement: path.join(checkout, "components/index.ts") },
          { find: /^solid-responder\/device$/, replacement: path.join(checkout, "src/device/index.ts") },
        ],
      },
      ...config,
    });
    const zip = readFileSync(path.join(root, "dist-kaios/application.zip"));
    const files = Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes)]);
    for (const [name, bytes] of files)
      if (!bytes.equals(readFileSync(path.join(root, "dist-kaios", name))))
        throw new Error(`${name} differs between the folder and the package.`);
    return { zip, files: Object.fromEntries(files) };
  } finally {
    process.env.NODE_ENV = NODE_ENV;
    rmSync(root, { recursive: true });
  }
}
