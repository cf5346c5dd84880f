import { Html, markup } from "../html.js";
import type { Entry } from "./contents.js";
import { icon, LOGO } from "./icons.js";
import { addressOf, CONTENTS_FILE, DEMOS, HOME, hrefFrom, PLAYGROUND } from "./paths.js";

/** The addresses of what Vite makes of the client's code. */
export interface Assets {
  readonly styles: string;
  readonly scripts: readonly string[];
}

export interface Page {
  readonly address: string;
  readonly layout: "article" | "home" | "playground";
  readonly title: string;
  readonly description?: string;
  readonly head?: Html;
  readonly main: Html;
}

/** It runs ahead of the first paint, so that a chosen scheme never flashes. client/scheme.ts stores the choice. */
const RESTORE_SCHEME = new Html(
  `try{document.documentElement.dataset.scheme=localStorage.getItem("solid-responder-docs:scheme:1")??""}catch{}`,
);

const SEARCH = markup`<dialog class="search" aria-label="Search">
<div class="search-field">${icon("search")}<input type="text" role="combobox" aria-label="Search the docs" placeholder="Search the docs" aria-controls="search:results" aria-expanded="false" aria-autocomplete="list" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go"><button type="button" class="tool">Close</button></div>
<div id="search:results" role="listbox" aria-label="Results" hidden></div>
<div class="search-foot"><span role="status"></span><span class="search-keys"><kbd>↑</kbd> <kbd>↓</kbd> choose <kbd>Enter</kbd> open <kbd>Esc</kbd> close</span></div>
</dialog>`;

/** The whole document around a page. Its own ids have a colon, which no heading's can. Without `assets`, it loads none. */
export function renderPage(page: Page, contents: readonly Entry[], assets?: Assets): string {
  const href = (address: string) => hrefFrom(page.address, address);
  const link = (address: string, label: string) =>
    markup`<a href="${href(address)}"${address === page.address && markup` aria-current="page"`}>${label}</a>`;
  const places = [
    link(addressOf(CONTENTS_FILE), "Docs"),
    link(PLAYGROUND, "Playground"),
    link(DEMOS, "Demos"),
  ];
  const sections = [...new Set(contents.map(({ section }) => section))].map((section, index) => {
    const entries = contents.filter((entry) => entry.section === section);
    const items = entries.map(({ file, label }) => markup`<li>${link(addressOf(file), label)}</li>`);
    return markup`<p id="section:${index}">${section}</p><ul aria-labelledby="section:${index}">${items}</ul>`;
  });

  return markup`<!doctype html>
<html lang="en" data-root="${href(HOME)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${page.head}
<title>${page.title}</title>
${page.description && markup`<meta name="description" content="${page.description}">`}
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO.markup)}">
<script>${RESTORE_SCHEME}</script>
${assets && markup`<link rel="stylesheet" href="${href(assets.styles)}">`}
${assets?.scripts.map((script) => markup`<script type="module" src="${href(script)}"></script>`)}
</head>
<body class="layout-${page.layout}">
<header class="top">
<a class="skip" href="#page:main">Skip to the content</a>
<button type="button" class="top-button" data-menu aria-label="Pages" aria-expanded="false" aria-controls="page:sidebar">${icon("menu")}</button>
<a class="brand" href="${href(HOME)}">${LOGO}solid-responder</a>
<nav class="places" aria-label="Site">${places}</nav>
<button type="button" class="top-button" data-search aria-label="Search" aria-keyshortcuts="/ Control+K Meta+K">${icon("search")}<span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button type="button" class="top-button" data-scheme-switch aria-label="Dark colours" aria-pressed="false">${icon("moon")}</button>
</header>
<nav class="sidebar" id="page:sidebar" aria-label="Pages"><div class="places">${places}</div>${sections}</nav>
<main id="page:main" tabindex="-1">${page.main}</main>
${SEARCH}
</body>
</html>
`.markup;
}
