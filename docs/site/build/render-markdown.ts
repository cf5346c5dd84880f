import { posix } from "node:path";
import { Marked, Renderer, type Token } from "marked";
import { Html, markup } from "../html.js";
import { codeBlock, exampleBlock, fileBlock } from "./code-blocks.js";
import { summaryOf } from "./contents.js";
import { allTokens, type MarkdownDocument } from "./document.js";
import { allEmbeds, embedOf, resolveLink, type Embed } from "./links.js";
import { addressOf, COMMON_PROPS_FILE, CONTENTS_FILE, exampleName, hrefFrom } from "./paths.js";
import { propsTable } from "./props-table.js";
import { checkEmbedExists, type Sources } from "./sources.js";

async function renderEmbed(
  { repository, membersOf }: Sources,
  page: string,
  embed: Embed,
  hrefOf: (written: string) => string,
): Promise<Html> {
  const { kind, file, text } = embed;
  checkEmbedExists(repository, embed);
  if (kind === "test") return fileBlock(file, repository.text(file));
  if (kind === "props") {
    const commonHref = () => hrefOf(posix.relative(posix.dirname(page), COMMON_PROPS_FILE));
    const tables = allEmbeds(repository).filter((each) => each.kind === "props" && each.text !== text);
    const typeHref = (name: string) => {
      const table = tables.find((each) => each.text === name);
      return table && `${hrefFrom(addressOf(page), addressOf(table.page))}#type:${name}`;
    };
    return propsTable(text, membersOf(file, text), { commonHref, typeHref });
  }
  const source = repository.text(file);
  if (!/^export default /m.test(source)) throw new Error(`the example ${file} has no default export.`);
  return exampleBlock(addressOf(page), {
    name: exampleName(file) ?? file,
    source,
    routes: kind === "routes",
  });
}

/** A document as HTML, and whatever is wrong with it. */
export async function renderMarkdown(
  sources: Sources,
  { file, tokens, headings, title }: MarkdownDocument,
): Promise<{ body: Html; problems: string[] }> {
  const problems = title ? [] : ['it must start with "# Title".'];

  // Marked renders synchronously, so the blocks that take time are made first.
  const blocks = new Map<Token, Html>();
  for (const token of allTokens(tokens)) {
    const embed = embedOf(file, token);
    try {
      if (embed) blocks.set(token, await renderEmbed(sources, file, embed, hrefOf));
      if (token.type === "code")
        blocks.set(token, await codeBlock(token.text, token.lang?.split(" ")[0] ?? ""));
    } catch (error) {
      problems.push(error instanceof Error ? error.message : String(error));
      blocks.set(token, markup``);
    }
  }

  function hrefOf(written: string): string {
    const { href, problem } = resolveLink(sources.repository, file, written);
    if (problem) problems.push(problem);
    return href;
  }

  // The table of contents tells what each of its pages is about.
  const listed = new Set(
    file === CONTENTS_FILE ? allTokens(tokens.filter(({ type }) => type === "list")) : [],
  );
  function summaryAt(href: string): string | undefined {
    const { needs } = resolveLink(sources.repository, file, href);
    return needs?.endsWith(".md") ? summaryOf(sources.repository.document(needs)) : undefined;
  }

  const marked = new Marked({
    renderer: {
      code: (token) => blocks.get(token)?.markup ?? false,
      paragraph: (token) => blocks.get(token)?.markup ?? false,
      heading(token) {
        const id = headings.find((heading) => heading.token === token)?.id;
        const text = new Html(this.parser.parseInline(token.tokens));
        const isLinked = token.depth > 1 && !token.tokens.some(({ type }) => type === "link");
        const content = isLinked ? markup`<a class="anchor" href="#${id}">${text}</a>` : text;
        return markup`<h${token.depth} id="${id}">${content}</h${token.depth}>\n`.markup;
      },
      link(token) {
        const text = new Html(this.parser.parseInline(token.tokens));
        const summary = listed.has(token) && summaryAt(token.href);
        return markup`<a href="${hrefOf(token.href)}">${text}</a>${summary && markup` <small>${summary}</small>`}`
          .markup;
      },
      image({ href, text }) {
        if (/^(https?:)?\/\//.test(href)) problems.push(`the image ${href} would load from another site.`);
        return markup`<img src="${hrefOf(href)}" alt="${text}">`.markup;
      },
      table(token) {
        return `<div class="table">${(Renderer.prototype as Renderer).table.call(this, token)}</div>`;
      },
      // Markdown cannot say that a table's corner is no header.
      tablecell: ({ header, text }) => header && !text && "<td></td>",
      html({ text }) {
        if (/^<[A-Z]/.test(text)) problems.push(`${text.trim()} would vanish as HTML. Put it in backticks.`);
        return text.startsWith("<!--") ? "" : text;
      },
    },
  });
  return { body: new Html(marked.parser(tokens)), problems };
}
