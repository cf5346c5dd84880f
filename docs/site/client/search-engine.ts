import MiniSearch from "minisearch";
import { markup, type Html } from "../code/html.js";
import type { Passage } from "./passage.js";

const MOST_RESULTS = 12;
const EXCERPT = { before: 30, length: 150 };

export interface Hit {
  readonly address: string;
  readonly within: string;
  readonly heading: Html;
  readonly excerpt: Html;
}

const wordsOf = (text: string) => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** `TextMenu` is also found as "text" and as "menu", and "colour" as code spells it. */
function termsOf(word: string): string[] {
  const terms = [word, ...word.split(/(?<=[a-z])(?=[A-Z])/)].map((term) => term.toLowerCase());
  return [...new Set([...terms, ...terms.map((term) => term.replace("colour", "color"))])];
}

const singular = (text: string) => text.trim().toLowerCase().replace(/s$/, "");

/** A page comes before a section, and the page that the query names before all. The table of old names comes last. */
function weightOf(passage: Passage | undefined, query: string): number {
  if (!passage || passage.address.startsWith("sophia-names")) return 0.2;
  if (passage.address.includes("#")) return 1;
  return singular(passage.heading) === singular(query) ? 6 : 2;
}

const marked = (text: string, terms: RegExp) =>
  markup`${text.split(terms).map((piece, index) => (index % 2 ? markup`<mark>${piece}</mark>` : piece))}`;

function excerptOf(text: string, terms: RegExp): string {
  const earliest = text.search(terms) - EXCERPT.before;
  const start = earliest > 0 ? text.lastIndexOf(" ", earliest) + 1 : 0;
  const end = start + EXCERPT.length;
  return (start > 0 ? "…" : "") + text.slice(start, end) + (end < text.length ? "…" : "");
}

export function createSearch(passages: readonly Passage[]): (query: string) => Hit[] {
  const index = new MiniSearch({
    fields: ["heading", "names", "within", "text"],
    tokenize: wordsOf,
    processTerm: termsOf,
  });
  index.addAll(passages.map((passage, id) => ({ ...passage, id })));

  const find = (query: string, fuzzy: number | false) =>
    index.search(query, {
      processTerm: (term) => term.toLowerCase(),
      combineWith: "AND",
      prefix: true,
      fuzzy,
      boost: { heading: 5, names: 2 },
      boostDocument: (id: number) => weightOf(passages[id], query),
    });

  return (query) => {
    const exact = find(query, false);
    return (exact.length > 0 ? exact : find(query, 0.25)).slice(0, MOST_RESULTS).flatMap((result) => {
      const passage = passages[result.id as number];
      if (!passage) return [];
      // Terms are letters and digits alone, so they need no escaping.
      const terms = new RegExp(`(${result.terms.sort((a, b) => b.length - a.length).join("|")})`, "i");
      const { address, within, heading, text } = passage;
      return {
        address,
        within,
        heading: marked(heading, terms),
        excerpt: marked(excerptOf(text, terms), terms),
      };
    });
  };
}
