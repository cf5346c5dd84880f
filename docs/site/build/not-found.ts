import { Html, markup } from "../html.js";
import type { Entry } from "./contents.js";
import { icon } from "./icons.js";
import { addressOf, CONTENTS_FILE, HOME, hrefFrom, LLMS, NOT_FOUND } from "./paths.js";
import { renderPage, type Assets } from "./page-template.js";

/**
 * A host shows this page at any address, so nothing relative works until the site's root is known. That is the nearest
 * folder up the address that has our llms.txt.
 */
const findRoot = (assets: Assets) => `
const { styles, scripts } = ${JSON.stringify(assets)};
const isRoot = (folder) =>
  fetch(folder + "${LLMS}").then((reply) => reply.text()).then((text) => text.startsWith("# solid-responder"), () => false);
const folders = location.pathname.split("/").map((_, end, names) => location.origin + names.slice(0, end).join("/") + "/");
for (const root of folders.slice(1).reverse()) {
  if (!(await isRoot(root))) continue;
  document.documentElement.dataset.root = root;
  for (const link of document.querySelectorAll("a:not(.skip)")) link.href = root + link.getAttribute("href");
  const add = (tag, props) => document.head.append(Object.assign(document.createElement(tag), props));
  await new Promise((onload) => add("link", { rel: "stylesheet", href: root + styles, onload }));
  document.getElementById("style:bare").remove();
  for (const script of scripts) add("script", { type: "module", src: root + script });
  break;
}`;

/** The only styles until the site's root is found, or if scripts are off. */
const FALLBACK_STYLES = new Html(`:root{color-scheme:light dark;font:1rem/1.65 system-ui,sans-serif}
:root[data-scheme=light]{color-scheme:light}:root[data-scheme=dark]{color-scheme:dark}
main{max-width:40rem;margin:5rem auto}.top,.sidebar,.eyebrow,.actions{display:none}`);

export function notFoundPage(contents: readonly Entry[], assets: Assets): string {
  return renderPage(
    {
      address: NOT_FOUND,
      layout: "article",
      title: "Page not found · solid-responder",
      head: markup`<meta name="robots" content="noindex"><style id="style:bare">${FALLBACK_STYLES}</style><script type="module">${new Html(findRoot(assets))}</script>`,
      main: markup`<div class="column"><p class="eyebrow">404</p><article class="prose"><h1>Page not found</h1>
<p>The docs have no page at this address. It may have moved, or the link may be mistyped.</p></article>
<div class="actions"><button type="button" class="action primary" data-search>${icon("search")}Search the docs</button>
<a class="action" href="${addressOf(CONTENTS_FILE)}">All pages</a><a class="action" href="${hrefFrom(NOT_FOUND, HOME)}">Home</a></div>
<div class="near-matches" aria-live="polite"></div></div>`,
    },
    contents,
  );
}
