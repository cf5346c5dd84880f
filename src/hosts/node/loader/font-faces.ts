import { existsSync } from "node:fs";
import type { FontFile } from "../../../services/fonts/font-list.js";

const unquoted = (text: string) => text.trim().replace(/^(["'])(.*)\1$/, "$2");

/** The `@font-face` rules of a style sheet that name a file relative to it. */
export function fontFacesIn(css: string, sheet: URL): FontFile[] {
  const rules = css.replace(/\/\*.*?\*\//gs, "").matchAll(/@font-face\s*\{([^}]*)\}/gi);
  return [...rules].flatMap(([, body = ""]) => {
    const property = (name: string) => new RegExp(`font-${name}\\s*:([^;]*)`, "i").exec(body)?.[1]?.trim();
    const family = property("family");
    const file = [...body.matchAll(/url\(([^)]*)\)/gi)]
      .map(([, address = ""]) => new URL(unquoted(address), sheet))
      .filter((url) => url.protocol === "file:" && !url.host && /\.(woff2?|[ot]tf)$/i.test(url.pathname))
      .find(existsSync);
    if (!family || !file) return [];
    return [
      {
        family: unquoted(family),
        url: file.href,
        weight: property("weight") ?? "normal",
        style: property("style") ?? "normal",
      },
    ];
  });
}
