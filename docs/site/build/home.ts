import { markup } from "../html.js";
import { exampleBlock } from "./code-blocks.js";
import type { Entry } from "./contents.js";
import { addressOf, CONTENTS_FILE, DEMOS, HOME, hrefFrom, PLAYGROUND } from "./paths.js";
import type { Repository } from "./repository.js";
import type { Page } from "./page-template.js";

export const SUMMARY =
  "Write applets for KaiOS, Cloud Phone, small Linux displays and the browser. They paint to a canvas, and need no coordinates, focus code or redraw calls.";

/** Each leads to the page docs/<name>.md. */
const FEATURES = [
  [
    "focus",
    "Focus that looks after itself",
    "Arrows go to the nearest control and scroll it into view. Close a dialog, and focus is back where it was.",
  ],
  [
    "text-input",
    "Made for a keypad",
    "Softkeys, menus, lists of any length and text input, by multi-tap or the system's own method.",
  ],
  [
    "testing",
    "Tested by key and role",
    "A hidden mirror gives Testing Library and screen readers real elements for all that is painted.",
  ],
  [
    "layout",
    "Flexbox, in whole pixels",
    "Rows, columns and scrolling fit a screen of any size, and mirror for right-to-left languages.",
  ],
  [
    "events",
    "Events that you can route",
    "Tracers say which way a key travels through the tree. Change a rule with one line of JSX.",
  ],
  [
    "custom-responders",
    "Draw your own",
    "Paint on the canvas from signals. Only what changed is painted again, and an idle screen does nothing.",
  ],
] as const;

export async function homePage(
  repository: Repository,
  contents: readonly Entry[],
): Promise<Page & { problems: string[] }> {
  const notes = repository
    .text("demos/notes/notes.tsx")
    .replace("export function", "export default function");
  const features = FEATURES.map(([name, title, text]) => ({ file: `docs/${name}.md`, title, text }));
  const cards = features.map(
    ({ file, title, text }) =>
      markup`<li><h2><a href="${addressOf(file)}">${title}</a></h2><p>${text}</p></li>`,
  );
  return {
    address: HOME,
    layout: "home",
    title: "solid-responder · Solid JSX for small screens with a keypad",
    description: SUMMARY,
    problems: features
      .filter(({ file }) => !repository.kindOf(file))
      .map(({ file }) => `docs/site/build/home.ts: the home page links to ${file}, which is missing.`),
    main: markup`<div class="hero">
<div class="pitch">
<h1>Solid JSX for small screens <em>with a keypad</em></h1>
<p>${SUMMARY}</p>
<div class="actions">
<a class="action primary" href="${addressOf(contents[0]?.file ?? CONTENTS_FILE)}">Get started</a>
<a class="action" href="${PLAYGROUND}">Playground</a>
<a class="action" href="${hrefFrom(HOME, DEMOS)}#gallery">Gallery</a>
</div>
</div>
${await exampleBlock(HOME, { name: "notes-demo", file: "notes.tsx", source: notes, large: true })}
</div>
<ul class="features">${cards}</ul>
<p class="colophon">MIT licensed. It rebuilds the responder framework of SophiaFramework, the GUI toolkit of BREW phones, and shares no code with it.</p>`,
  };
}
