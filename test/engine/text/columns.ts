import { graphemes, Paragraph } from "solid-responder";

export const FONT = { family: "test", size: 10, bold: false, italic: false };

const JOINERS = /\u200f\u200d|\u200d\u200f/g;

/** Han is two columns wide, and every other grapheme one. */
export const columns = (text) =>
  graphemes(text.replace(JOINERS, "")).reduce((sum, each) => sum + (/\p{Script=Han}/u.test(each) ? 2 : 1), 0);

/** Several texts are spans of one paragraph. */
export const paragraphOf = (texts, options?, previous?) =>
  new Paragraph(
    [texts].flat().map((text) => ({ text, font: FONT })),
    columns,
    options,
    previous,
  );

/** Each line's characters as they stand on the screen, from left to right. */
export function shownLines(paragraph) {
  return paragraph.lines.map((line) =>
    paragraph
      .fragmentsOf(line)
      .map(({ text, level }) => (level % 2 ? graphemes(text.replace(JOINERS, "")).reverse().join("") : text))
      .join(""),
  );
}

export const linesOf = (texts, width, lines?) => shownLines(paragraphOf(texts, { width, lines }));
