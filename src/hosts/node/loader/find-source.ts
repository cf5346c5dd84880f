import { statSync } from "node:fs";
import { unlessThrows } from "../../../services/errors.js";

const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mts", ".mjs", ".json"];

const isFile = (url: URL) => unlessThrows(() => statSync(url).isFile());

/** The file that a relative import means when it leaves out the extension, names a folder, or says .js for TypeScript. */
export function findSource(specifier: string, parent: string | undefined): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier) || !parent?.startsWith("file:")) return undefined;
  const url = new URL(specifier, parent);
  const path = url.pathname.replace(/\/$/, "");
  const candidates = [
    path,
    path.replace(/\.(m?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    path.replace(/\.js$/, ".jsx"),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => `${path}/index${extension}`),
  ];
  return candidates.map((candidate) => new URL(candidate + url.search, url)).find(isFile)?.href;
}
