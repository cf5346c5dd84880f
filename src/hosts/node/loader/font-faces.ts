import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface FontFile {
  readonly family: string;
  readonly path: string;
  readonly weight: string;
  readonly style: string;
}

/** A global symbol's name. A style sheet's module leaves its fonts there, since it may run before any host is imported. */
export const FONT_LIST = "solid-responder.fonts";

const unquoted = (text: string) => text.trim().replace(/^(["'])(.*)\1$/, "$2");

/** The `@font-face` rules of a style sheet that name a file relative to it. */
export function fontFacesIn(css: string, sheet: URL): FontFile[] {
  const rules = css.replace(/\/\*.*?\*\//gs, "").matchAll(/@font-face\s*\{([^}]*)\}/gi);
  return [...rules].flatMap(([, body = ""]) => {
    const property = (name: string) => new RegExp(`font-${name}\\s*:([^;]*)`, "i").exec(body)?.[1]?.trim();
    const family = property("family");
    const path = [...body.matchAll(/url\(([^)]*)\)/gi)]
      .map(([, address = ""]) => new URL(unquoted(address), sheet))
      .filter((url) => url.protocol === "file:" && !url.host && /\.(woff2?|[ot]tf)$/i.test(url.pathname))
      .map((url) => fileURLToPath(url))
      .find(existsSync);
    if (!family || !path) return [];
    return [
      {
        family: unquoted(family),
        path,
        weight: property("weight") ?? "normal",
        style: property("style") ?? "normal",
      },
    ];
  });
}

/** The fonts that style sheets have brought since the last call. */
export const takeImportedFonts = (): FontFile[] =>
  (globalThis as Record<symbol, FontFile[] | undefined>)[Symbol.for(FONT_LIST)]?.splice(0) ?? [];
