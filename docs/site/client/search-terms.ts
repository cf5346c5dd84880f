/** The words of a question that say nothing of its subject. */
const STOP_WORDS = new Set(
  "a an and add can create do does for how i in is make my of show the to use using what with".split(" "),
);

export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** In lower case and the singular, with "colour" as code spells it. */
export const termOf = (word: string): string =>
  word
    .toLowerCase()
    .replace("colour", "color")
    .replace(/(?<=..)ies$/, "y")
    .replace(/(?<=x|ch|sh|ss)es$|(?<=.[^s])s$/, "");

/** `TextMenu` is also found as "text" and as "menu". */
export const termsOf = (word: string): string[] => [
  ...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)].map(termOf)),
];

/** The same for "drop-down", "Drop down" and "dropdowns". */
export const nameOf = (phrase: string): string => wordsOf(phrase).map(termOf).join("");

/** "How do I add a dropdown?" is about "dropdown". */
export const subjectOf = (query: string): string =>
  wordsOf(query)
    .filter((word) => !STOP_WORDS.has(word.toLowerCase()))
    .join(" ") || query;

/** The text with each pair of neighbouring letters swapped: one slip of the fingers, but two edits to a fuzzy search. */
export const swapsOf = (text: string): string[] =>
  Array.from(text.slice(1), (next, at) => text.slice(0, at) + next + text.charAt(at) + text.slice(at + 2));

/** The names of every run of neighbouring words, those of most words first. */
export function partsOf(phrase: string): string[] {
  const terms = wordsOf(phrase).map(termOf);
  const runs = terms.flatMap((_, start) =>
    terms.slice(start).map((_, more) => terms.slice(start, start + more + 1)),
  );
  return runs.sort((a, b) => b.length - a.length).map((run) => run.join(""));
}

export function hasWords(text: string, phrase: string): boolean {
  const terms = wordsOf(text).flatMap(termsOf);
  return wordsOf(phrase).every((word) => terms.includes(termOf(word)));
}
