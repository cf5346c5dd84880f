import { SEARCH_INDEX } from "../client/passage.js";
import { API } from "../playground/protocol.js";
import { readApi } from "./api.js";
import { articlePage, sourcePage } from "./article.js";
import { readContents } from "./contents.js";
import { homePage } from "./home.js";
import { reachableFiles } from "./links.js";
import { notFoundPage } from "./not-found.js";
import { addressOf, HOME, isImage, LLMS, markdownAddressOf, NOT_FOUND, PLAYGROUND } from "./paths.js";
import { llmsText, markdownPage } from "./markdown-pages.js";
import { playgroundPage } from "./playground.js";
import { passagesOf } from "./search-index.js";
import { renderPage, type Assets, type Page } from "./page-template.js";
import { createSources } from "./sources.js";

export interface Output {
  readonly content: string | Uint8Array;
  readonly problems?: readonly string[];
}

/** Maps each address of the site to a function that generates its content. */
export type Site = ReadonlyMap<string, () => Output | Promise<Output>>;

export function createSite(root: string, assets: Assets): Site {
  const sources = createSources(root);
  const { repository } = sources;
  const contents = readContents(repository);
  const withTemplate = (page: Page & Pick<Output, "problems">): Output => ({
    content: renderPage(page, contents, assets),
    problems: page.problems,
  });

  async function outputOf(file: string): Promise<Output> {
    if (isImage(file)) return { content: repository.bytes(file) };
    return withTemplate(
      await (file.endsWith(".md") ? articlePage(sources, contents, file) : sourcePage(sources, file)),
    );
  }

  const site = new Map<string, () => Output | Promise<Output>>([
    [HOME, async () => withTemplate(await homePage(repository, contents))],
    [PLAYGROUND, () => withTemplate(playgroundPage(repository))],
    [API, () => ({ content: JSON.stringify(readApi(root)) })],
    [NOT_FOUND, () => ({ content: notFoundPage(contents, assets) })],
    [LLMS, () => ({ content: llmsText(repository, contents) })],
    [SEARCH_INDEX, () => ({ content: JSON.stringify(passagesOf(sources, contents)) })],
  ]);
  for (const file of reachableFiles(repository)) {
    const address = addressOf(file);
    if (site.has(address)) throw new Error(`${file} would replace the site's own ${address}. Rename it.`);
    site.set(address, () => outputOf(file));
    if (file.endsWith(".md"))
      site.set(markdownAddressOf(file), () => ({ content: markdownPage(sources, file) }));
  }
  return site;
}

/** Makes all of a site, or throws a list of every problem in it. */
export async function renderSite(site: Site): Promise<Map<string, Output["content"]>> {
  const files = new Map<string, Output["content"]>();
  const problems: string[] = [];
  for (const [address, make] of site) {
    const output = await make();
    files.set(address, output.content);
    problems.push(...(output.problems ?? []));
  }
  if (problems.length > 0)
    throw new Error(`The docs have problems:\n${problems.map((line) => `- ${line}`).join("\n")}`);
  return files;
}
