import { markup, type Html } from "../html.js";
import { fileBlock } from "./code-blocks.js";
import { summaryOf, type Entry } from "./contents.js";
import type { Heading } from "./document.js";
import { renderMarkdown } from "./render-markdown.js";
import { addressOf, CONTENTS_FILE, hrefFrom, isPage, markdownAddressOf } from "./paths.js";
import type { Page } from "./page-template.js";
import type { Sources } from "./sources.js";

function outline(headings: readonly Heading[]): Html | undefined {
  const items = headings
    .filter(({ token }) => token.depth === 2 || token.depth === 3)
    .map(({ token, id, text }) => markup`<li class="depth-${token.depth}"><a href="#${id}">${text}</a></li>`);
  if (items.length < 2) return undefined;
  return markup`<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${items}</ul></nav>`;
}

function neighbours(file: string, contents: readonly Entry[]): Html | undefined {
  const index = contents.findIndex((entry) => entry.file === file);
  if (index < 0) return undefined;
  const link = (entry: Entry | undefined, rel: string, word: string) =>
    entry &&
    markup`<a rel="${rel}" href="${hrefFrom(addressOf(file), addressOf(entry.file))}"><small>${word}</small> ${entry.label}</a>`;
  return markup`<nav class="neighbours" aria-label="Previous and next page">${link(contents[index - 1], "prev", "Previous")}${link(contents[index + 1], "next", "Next")}</nav>`;
}

/** The page of a Markdown file. Its problems are listed on it too, for whoever is writing it under `npm start`. */
export async function articlePage(
  sources: Sources,
  contents: readonly Entry[],
  file: string,
): Promise<Page & { problems: string[] }> {
  const document = sources.repository.document(file);
  const { body, problems } = await renderMarkdown(sources, document);
  const entry = contents.find((each) => each.file === file);
  if (!entry && isPage(file) && file !== CONTENTS_FILE)
    problems.push(`${CONTENTS_FILE} does not list it. Add it to a list under a ## heading there.`);

  const notice =
    problems.length > 0 &&
    markup`<div class="problems"><strong>This page fails the build.</strong><ul>${problems.map((problem) => markup`<li>${problem}</li>`)}</ul></div>`;
  return {
    address: addressOf(file),
    layout: "article",
    title: `${document.title ?? file} · solid-responder`,
    description: summaryOf(document),
    head: markup`<link rel="alternate" type="text/markdown" href="${hrefFrom(addressOf(file), markdownAddressOf(file))}">`,
    problems: problems.map((problem) => `${file}: ${problem}`),
    main: markup`${outline(document.headings)}<div class="column">${notice}
${entry && markup`<p class="eyebrow">${entry.section}</p>`}
<article class="${file === CONTENTS_FILE ? "prose contents" : "prose"}">${body}</article>
${neighbours(file, contents)}</div>`,
  };
}

/** The page of any other file that the manual links to. */
export async function sourcePage({ repository }: Sources, file: string): Promise<Page> {
  return {
    address: addressOf(file),
    layout: "article",
    title: `${file} · solid-responder`,
    main: markup`<div class="column"><p class="eyebrow">Source</p><article class="prose"><h1>${file}</h1>${await fileBlock(file, repository.text(file))}</article></div>`,
  };
}
