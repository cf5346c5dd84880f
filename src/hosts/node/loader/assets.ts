import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { FONT_LIST } from "../../../services/fonts/font-list.js";
import { fontFacesIn } from "./font-faces.js";

const ASSET = /\.(a?png|jpe?g|gif|svg|webp|avif|bmp|ico|woff2?|[ot]tf|mp[34]|ogg|wav|webm|pdf|txt)$/i;

const exporting = (value: string) => `export default ${JSON.stringify(value)};`;
const textOf = (url: URL) => new TextDecoder().decode(readFileSync(url));

function jsonModule(url: URL): string {
  const text = textOf(url);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new Error(`${fileURLToPath(url)} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
  const keys = typeof value === "object" && value !== null && !Array.isArray(value) ? Object.keys(value) : [];
  const named = keys
    .filter((key) => /^[a-z_$][\w$]*$/i.test(key) && key !== "default")
    .map((key) => `const _${key} = json["${key}"]; export { _${key} as ${key} };`);
  return [`const json = JSON.parse(${JSON.stringify(text)}); export default json;`, ...named].join("\n");
}

/** Of a style sheet, only its fonts mean anything to a canvas. */
function styleModule(url: URL): string {
  const faces = fontFacesIn(textOf(url), url);
  return `(globalThis[Symbol.for("${FONT_LIST}")] ??= []).push(...${JSON.stringify(faces)});`;
}

/** The module that stands for a file which is no code, as in Vite. Undefined for code. */
export function assetModule(url: URL): string | undefined {
  const { pathname, searchParams } = url;
  if (searchParams.has("raw")) return exporting(textOf(url));
  if (searchParams.has("url") || ASSET.test(pathname)) return exporting(url.href.replace(/\?.*/, ""));
  if (pathname.endsWith(".json")) return jsonModule(url);
  if (pathname.endsWith(".css"))
    return searchParams.has("inline") ? exporting(textOf(url)) : styleModule(url);
  return undefined;
}
