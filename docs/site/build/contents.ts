import { allTokens, plainText, type MarkdownDocument } from "./document.js";
import { embedOf, targetOf } from "./links.js";
import { CONTENTS_FILE, isPage } from "./paths.js";
import type { Repository } from "./repository.js";

export interface Entry {
  readonly file: string;
  readonly label: string;
  readonly section: string;
}

/** The pages that the table of contents lists under its `##` headings, in order. A page's first listing counts. */
export function readContents(repository: Repository): Entry[] {
  const entries = new Map<string, Entry>();
  let section: string | undefined;
  for (const block of repository.document(CONTENTS_FILE).tokens) {
    if (block.type === "heading" && block.depth === 2) section = plainText([block]);
    if (block.type !== "list" || !section) continue;
    for (const link of allTokens([block]).filter((token) => token.type === "link")) {
      const { file } = targetOf(CONTENTS_FILE, link.href);
      if (!isPage(file) || entries.has(file)) continue;
      entries.set(file, { file, label: plainText(link.tokens), section });
    }
  }
  return [...entries.values()];
}

/** The first sentence of a page. */
export function summaryOf({ file, tokens }: MarkdownDocument): string | undefined {
  const lead = tokens.find((token) => token.type === "paragraph" && !embedOf(file, token));
  return lead && plainText([lead]).replace(/\. [^]*|:$/, ".");
}
