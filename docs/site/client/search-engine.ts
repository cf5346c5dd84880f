import MiniSearch, { type SearchOptions } from "minisearch";
import { markup, type Html } from "../html.js";
import type { Passage } from "./passage.js";
import { hasWords, nameOf, partsOf, subjectOf, swapsOf, termOf, termsOf, wordsOf } from "./search-terms.js";

const MOST_RESULTS = 12;
const LONGEST_QUERY = 100;
const EXCERPT = { before: 30, length: 150 };

/** Each is tried if those before it found nothing: the words as typed, then misspelt, then any of them. */
const ATTEMPTS: readonly SearchOptions[] = [
  { combineWith: "AND", prefix: true },
  { combineWith: "AND", prefix: true, fuzzy: 0.25 },
  { combineWith: "OR", processTerm: (word) => word.length > 2 && termOf(word) },
];

export interface Hit {
  readonly address: string;
  readonly within: string;
  readonly heading: Html;
  readonly excerpt: Html;
}

/** A page ranks above a section. Index pages and Import sections, which only mention a name, rank last. */
function weightOf(passage: Passage | undefined): number {
  if (!passage || /^(components|sophia-names)\.html|#import$/.test(passage.address)) return 0.2;
  return passage.address.includes("#") ? 1 : 2;
}

const marked = (text: string, terms: RegExp) =>
  markup`${text.split(terms).map((piece, index) => (index % 2 ? markup`<mark>${piece}</mark>` : piece))}`;

function excerptOf(text: string, terms: RegExp): string {
  const earliest = text.search(terms) - EXCERPT.before;
  const start = earliest > 0 ? text.lastIndexOf(" ", earliest) + 1 : 0;
  const end = start + EXCERPT.length;
  return (start > 0 ? "…" : "") + text.slice(start, end) + (end < text.length ? "…" : "");
}

function hitOf({ address, within, heading, text }: Passage, found: readonly string[]): Hit {
  // Terms are letters and digits alone, so they need no escaping.
  const terms = new RegExp(`((?:${[...found].sort((a, b) => b.length - a.length).join("|")})s?)`, "i");
  return { address, within, heading: marked(heading, terms), excerpt: marked(excerptOf(text, terms), terms) };
}

export function createSearch(passages: readonly Passage[]): (query: string) => Hit[] {
  const index = new MiniSearch({
    fields: ["heading", "keywords", "names", "within", "text"],
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      processTerm: termOf,
      boost: { heading: 5, keywords: 5, names: 2 },
      boostDocument: (id: number) => weightOf(passages[id]),
    },
  });
  index.addAll(
    passages.map(({ keywords = [], ...passage }, id) => ({
      ...passage,
      id,
      keywords: keywords.flatMap((phrase) => [phrase, nameOf(phrase)]).join(" "),
    })),
  );

  const byName = new Map<string, Passage[]>();
  for (const page of passages)
    for (const name of page.keywords?.map(nameOf) ?? [])
      byName.set(name, [...(byName.get(name) ?? []), page]);
  const pagesNamed = (names: readonly string[]) => names.flatMap((name) => byName.get(name) ?? []);

  return (typed) => {
    const query = typed.slice(0, LONGEST_QUERY);
    const subject = subjectOf(query);
    // The Form component and the guide to Forms differ only in the plural.
    const titled = passages.filter(
      ({ heading, keywords }) => keywords && heading.toLowerCase() === subject.toLowerCase(),
    );
    const named = [...titled, ...pagesNamed([nameOf(query), nameOf(subject)])];
    for (const attempt of ATTEMPTS) {
      const results = index.search(subject, attempt).slice(0, MOST_RESULTS);
      const ranked = results.flatMap(({ id }) => passages[id as number] ?? []);
      const corrected = [...swapsOf(nameOf(subject)), ...results.map(({ terms }) => terms.join(""))];
      if (attempt.fuzzy) named.push(...pagesNamed(corrected));
      if (ranked.length + named.length === 0) continue;

      // "Enable dark mode" is about dark mode, unless a heading has all those words.
      const headed = ranked.find(({ heading }) => hasWords(heading, subject));
      const found = new Set([...named, ...(headed ? [headed] : pagesNamed(partsOf(subject))), ...ranked]);
      const terms = [...wordsOf(subject).map(termOf), ...results.flatMap((result) => result.terms)];
      return [...found].slice(0, MOST_RESULTS).map((passage) => hitOf(passage, terms));
    }
    return [];
  };
}
