import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { embedMarkdown } from "./embed-markdown.js";
import { generatedBlock } from "./generated-blocks.js";
import { embedOf } from "./links.js";
import { createSources, type Sources } from "./sources.js";

function withBlocks(sources: Sources, page: string): string {
  const blocks = sources.repository.document(page).tokens.map((token) => {
    const embed = embedOf(page, token);
    if (!embed) return token.raw;
    const link = token.raw.trimEnd();
    return `${link}\n\n${generatedBlock(embedMarkdown(sources, page, embed))}${token.raw.slice(link.length)}`;
  });
  return blocks.join("");
}

/** The pages whose generated blocks are missing or out of date, each with the text that it should have. */
export function outdatedPages(root: string): Map<string, string> {
  const sources = createSources(root);
  const { repository } = sources;
  const outdated = new Map<string, string>();
  for (const page of repository.pages()) {
    // This is outside the try, because its errors already name the page.
    repository.document(page);
    try {
      const text = withBlocks(sources, page);
      if (text !== repository.text(page)) outdated.set(page, text);
    } catch (cause) {
      throw new Error(`${page}: ${(cause as Error).message}`, { cause });
    }
  }
  return outdated;
}

/** Brings every page up to date, or throws and changes none. Returns those that it wrote. */
export function generate(root: string): string[] {
  const outdated = outdatedPages(root);
  for (const [page, text] of outdated) writeFileSync(join(root, page), text);
  return [...outdated.keys()];
}
