import type { Token } from "marked";
import type { Passage } from "../client/passage.js";
import type { Entry } from "./contents.js";
import { plainText } from "./document.js";
import { KEYWORDS } from "./keywords.js";
import { embedOf } from "./links.js";
import { addressOf, DEMOS, HOME, hrefFrom, PLAYGROUND } from "./paths.js";
import { PLAYGROUND_SUMMARY } from "./playground.js";
import type { Sources } from "./sources.js";

/** The site's pages that are not made from Markdown. */
const PLACES: readonly Passage[] = [
  {
    address: PLAYGROUND,
    heading: "Playground",
    keywords: ["playground", "REPL", "sandbox"],
    text: PLAYGROUND_SUMMARY,
  },
  {
    address: hrefFrom(HOME, DEMOS),
    heading: "Demos",
    keywords: ["demos", "examples", "samples", "gallery"],
    text: "Whole applets, running in the simulator.",
  },
].map((place) => ({ ...place, within: "Site", names: "" }));

function keywordsOf(file: string, title: string, label: string): string[] {
  const path = file.replace(/^docs\/|\.md$/g, "");
  return [...new Set([title, label, path.replace(/.*\//, ""), ...(KEYWORDS[path]?.split(", ") ?? [])])];
}

/** The listed pages cut at their headings, for the browser to index. */
export function passagesOf({ repository, membersOf }: Sources, contents: readonly Entry[]): Passage[] {
  function membersIn(file: string, name: string) {
    try {
      return membersOf(file, name).own;
    } catch {
      // Rendering the page reports this error.
      return [];
    }
  }

  function textOf(file: string, block: Token): { text: string; names: string[] } {
    const embed = embedOf(file, block);
    if (!embed) return { text: plainText([block]), names: [] };
    if (embed.kind !== "props") return { text: "", names: [] };
    const members = membersIn(embed.file, embed.text);
    const lines = members.map(({ name, description }) => `${name}: ${description.replaceAll("`", "")}`);
    return {
      text: `${embed.text}. ${lines.join(" ")}`,
      names: [embed.text, ...members.map(({ name }) => name)],
    };
  }

  const pages = contents.flatMap(({ file, label, section }) => {
    if (!repository.kindOf(file)) return [];
    const { tokens, headings, title = label } = repository.document(file);
    const passages: Passage[] = [];
    for (const block of tokens) {
      const heading = headings.find(({ token }) => token === block);
      const current = passages.at(-1);
      if (heading) {
        const place = current
          ? { address: `${addressOf(file)}#${heading.id}`, within: title, heading: heading.text }
          : {
              address: addressOf(file),
              within: section,
              heading: title,
              keywords: keywordsOf(file, title, label),
            };
        passages.push({ ...place, names: "", text: "" });
      } else if (current) {
        const { text, names } = textOf(file, block);
        current.text = `${current.text} ${text}`.trim();
        current.names = [current.names, ...names].join(" ").trim();
      }
    }
    return passages;
  });
  return [...pages, ...PLACES];
}
