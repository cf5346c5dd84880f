import { posix } from "node:path";
import type { MarkedToken, Token } from "marked";
import { allTokens, plainText } from "./document.js";
import { addressOf, DEMOS, exampleName, hrefFrom } from "./paths.js";
import type { Repository } from "./repository.js";

const isExternal = (href: string) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The file that a link in `from` names, and the anchor in it. */
export function targetOf(from: string, href: string): { file: string; anchor: string } {
  const [path = "", anchor = ""] = href.split("#").map(decoded);
  return { file: path ? posix.join(posix.dirname(from), path).replace(/\/$/, "") : from, anchor };
}

interface ResolvedLink {
  readonly href: string;
  /** The file that the site must hold for the link to work. */
  readonly needs?: string;
  readonly problem?: string;
}

/** What a link that works in the repository becomes on the site. */
export function resolveLink(repository: Repository, from: string, href: string): ResolvedLink {
  if (isExternal(href)) return { href };
  const dead = (reason: string) => ({ href, problem: `the link to ${href} is dead: ${reason}` });
  const { file, anchor } = targetOf(from, href);
  if (href.startsWith("/") || file.startsWith(".."))
    return dead("give a relative path inside the repository.");

  const kind = repository.kindOf(file);
  if (!kind) return dead(`there is no ${file}.`);
  if (kind === "folder") {
    const demo = /^demos(?:\/([^/]+))?$/.exec(file);
    if (!demo) return dead("the site cannot show a folder. Link to a file in it.");
    const applet = demo[1] ?? anchor;
    return { href: hrefFrom(addressOf(from), DEMOS) + (applet && `#${applet}`) };
  }

  if (anchor) {
    const ids = file.endsWith(".md") ? repository.document(file).headings.map(({ id }) => id) : [];
    if (!ids.includes(anchor)) return dead(`${file} has no #${anchor}. It has: ${ids.join(", ") || "none"}.`);
  }
  const page = anchor && file === from ? "" : hrefFrom(addressOf(from), addressOf(file));
  return { href: page + (anchor && `#${anchor}`), needs: file };
}

/** A paragraph that is only a link, and that the site replaces with what the link names. */
export interface Embed {
  readonly kind: "example" | "routes" | "test" | "props";
  readonly file: string;
  readonly text: string;
}

export function embedOf(from: string, paragraph: Token): Embed | undefined {
  if (paragraph.type !== "paragraph" || paragraph.tokens?.length !== 1) return undefined;
  const link = paragraph.tokens[0] as MarkedToken;
  if (link.type !== "link" || isExternal(link.href)) return undefined;
  const found = { file: targetOf(from, link.href).file, text: plainText(link.tokens) };
  if (link.title === "props") return { kind: "props", ...found };
  if (/\.test\.tsx?$/.test(found.file)) return { kind: "test", ...found };
  if (exampleName(found.file)) return { kind: link.title === "routes" ? "routes" : "example", ...found };
  return undefined;
}

/** Every embed in the manual, with its page. */
export const allEmbeds = (repository: Repository): (Embed & { page: string })[] =>
  repository.pages().flatMap((page) => {
    const embeds = repository.document(page).tokens.flatMap((token) => embedOf(page, token) ?? []);
    return embeds.map((embed) => ({ ...embed, page }));
  });

/** The pages, and every file that links lead to from them. */
export function reachableFiles(repository: Repository): Set<string> {
  const files = new Set(repository.pages());
  for (const file of files) {
    if (!file.endsWith(".md")) continue;
    const blocks = repository.document(file).tokens.filter((token) => !embedOf(file, token));
    for (const token of allTokens(blocks)) {
      if (token.type !== "link" && token.type !== "image") continue;
      const { needs } = resolveLink(repository, file, token.href);
      if (needs) files.add(needs);
    }
  }
  return files;
}
