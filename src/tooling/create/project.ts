import { readFileSync } from "node:fs";
import path from "node:path";
import { filesIn, pack, type OwnCopy } from "./own-copy.js";

const TEMPLATE = "src/tooling/template";
const TEMPLATE_TITLE = "My applet";
/** KaiOS takes no longer name. */
const MOST_TITLE_LENGTH = 20;

/** These are stored under other names, since npm does not pack a .gitignore and our tools would obey a tsconfig.json. */
const STORED_AS: Record<string, string | undefined> = {
  _gitignore: ".gitignore",
  "_tsconfig.json": "tsconfig.json",
};

/** The tools that a project gets in addition to this package's optional peers. */
const TOOLS = [
  "@solidjs/testing-library",
  "@testing-library/jest-dom",
  "jsdom",
  "typescript",
  "vite",
  "vite-plugin-solid",
];

/** "my-app" is "My app". */
function titleOf(folder: string): string {
  const [first = "", ...rest] = folder.replace(/[-_\s]+/g, " ").trim() || TEMPLATE_TITLE;
  return Array.from(first.toUpperCase()).concat(rest).slice(0, MOST_TITLE_LENGTH).join("").trim();
}

function packageNameOf(folder: string, own: OwnCopy): string {
  const words = folder
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const name = words?.join("-") ?? "applet";
  // npm refuses to install a package into one of the same name.
  return name === own.name || Object.hasOwn(own.devDependencies, name) ? `${name}-app` : name;
}

/** JSX's attributes, HTML and Markdown all read character references. */
function withTitle(file: string, source: string, title: string): string {
  if (file.endsWith(".ts")) return source.replaceAll(`"${TEMPLATE_TITLE}"`, () => JSON.stringify(title));
  const escaped = title.replace(/[&<>"\\*`[]/g, (character) => `&#${character.charCodeAt(0)};`);
  return source.replaceAll(TEMPLATE_TITLE, () => escaped);
}

function manifestOf(name: string, own: OwnCopy, tarball: string): object {
  const ranges = { ...own.peerDependencies, ...own.dependencies, ...own.devDependencies };
  const withRanges = (names: string[]) =>
    Object.fromEntries(names.sort().map((each) => [each, ranges[each]]));
  const peers = Object.keys(own.peerDependenciesMeta);
  return {
    name,
    version: "1.0.0",
    private: true,
    type: "module",
    scripts: {
      dev: "vite",
      start: "vite",
      test: "vitest run",
      typecheck: "tsc",
      build: "vite build",
      "build:kaios": "vite build --mode kaios",
      "build:linux": "vite build --mode linux",
    },
    dependencies: { ...withRanges(["@fontsource/noto-sans", "solid-js"]), [own.name]: `file:${tarball}` },
    devDependencies: withRanges([...TOOLS, ...peers]),
  };
}

/** The files of a new project in a folder of this name, by their paths. */
export async function projectFiles(folder: string, own: OwnCopy): Promise<Map<string, string | Buffer>> {
  const template = path.join(own.root, TEMPLATE);
  const tarball = `vendor/${own.name}-${own.version}.tgz`;
  const files = new Map<string, string | Buffer>();
  for (const file of filesIn(template)) {
    const source = readFileSync(path.join(template, file), "utf8");
    files.set(STORED_AS[file] ?? file, withTitle(file, source, titleOf(folder)));
  }
  const manifest = manifestOf(packageNameOf(folder, own), own, tarball);
  return files
    .set("package.json", `${JSON.stringify(manifest, undefined, 2)}\n`)
    .set(tarball, await pack(own));
}
