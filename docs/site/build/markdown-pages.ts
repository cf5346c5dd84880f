import type { Token } from "marked";
import { summaryOf, type Entry } from "./contents.js";
import { allTokens, parseDocument } from "./document.js";
import { embedMarkdown } from "./embed-markdown.js";
import { SUMMARY } from "./home.js";
import { embedOf, resolveLink } from "./links.js";
import { markdownAddressOf } from "./paths.js";
import type { Repository } from "./repository.js";
import type { Sources } from "./sources.js";

/** A page as the site serves it in Markdown: its embeds are written out, and its links lead to the site's files. */
export function markdownPage(sources: Sources, page: string): string {
  function withEmbedExpanded(block: Token): string {
    const embed = embedOf(page, block);
    if (!embed) return block.raw;
    try {
      return block.raw.replace(/.+/, () => `${embed.text}:\n\n${embedMarkdown(sources, page, embed)}`);
    } catch {
      // Rendering the page as HTML reports this error.
      return block.raw;
    }
  }

  function withSiteLinks(block: Token): string {
    const links = allTokens([block]).filter((token) => token.type === "link" || token.type === "image");
    return block.raw.replace(/(?<=\]\()[^\s)]+/g, (written) => {
      if (!links.some(({ href }) => href === written)) return written;
      const { href, needs } = resolveLink(sources.repository, page, written);
      return needs?.endsWith(".md") ? href.replace(/(\.md)?\.html(?=#|$)/, ".md") : href;
    });
  }

  const whole = sources.repository.document(page).tokens.map(withEmbedExpanded).join("");
  return parseDocument(page, whole).tokens.map(withSiteLinks).join("");
}

/** The manual's index for language models, in the format of llmstxt.org. */
export function llmsText(repository: Repository, contents: readonly Entry[]): string {
  const lines = contents.map(({ file, label, section }, index) => {
    const summary = repository.kindOf(file) && summaryOf(repository.document(file));
    const heading = section === contents[index - 1]?.section ? "" : `\n## ${section}\n\n`;
    return `${heading}- [${label}](${markdownAddressOf(file)})${summary ? `: ${summary.replace(/<\w+>/g, "`$&`")}` : ""}\n`;
  });
  return `# solid-responder

> Solid JSX for small screens with a keypad. ${SUMMARY}

It is for Solid 1. An applet is made of this package's components, not of HTML elements or CSS. The installed package has these pages too, in node_modules/solid-responder/docs/.
${lines.join("")}`;
}
